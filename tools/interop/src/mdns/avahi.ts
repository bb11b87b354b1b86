import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Network, Service } from "./network.js";

/** avahi-browse talks to the daemon over D-Bus, so the network gets a bus of its own. */
const BUS = `<busconfig>
  <listen>unix:path=/run/dbus/system_bus_socket</listen>
  <policy context="default">
    <allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/>
  </policy>
</busconfig>`;

/** The daemon reads fixed paths. It also gives a folder to its user, and a namespace may have only root. */
const MOUNTS = `
  set -e
  ls /usr/sbin/avahi-daemon /usr/bin/avahi-browse /usr/bin/dbus-daemon ||
    { echo "Install the Debian packages avahi-daemon, avahi-utils and dbus." >&2; exit 1; }
  mkdir /run/dbus
  mount --bind "$1/avahi" /etc/avahi
  mount --bind "$1/passwd" /etc/passwd
  mount --bind "$1/group" /etc/group
`;

function configuration(host: string): string {
  return `[server]
host-name=${host.replace(/\.local$/, "")}
use-ipv6=no
allow-interfaces=lo
[wide-area]
enable-wide-area=no
[publish]
publish-hinfo=no
publish-workstation=no
`;
}

function serviceFile({ instance, service, port, attributes }: Service): string {
  const strings = Object.entries(attributes).map(([key, value]) =>
    value === true
      ? `<txt-record>${key}</txt-record>`
      : `<txt-record value-format="binary-hex">${key}=${value}</txt-record>`,
  );
  return `<service-group>
    <name>${instance}</name>
    <service><type>${service}</type><port>${port}</port>${strings.join("")}</service>
  </service-group>`;
}

/** Starts Avahi in the network. With a service, it takes that host's name and publishes it. */
export async function startAvahi(
  { folder, run, start }: Network,
  service?: Service,
): Promise<void> {
  const files = {
    "bus.conf": BUS,
    passwd: "root:x:0:0::/:/bin/sh\navahi:x:0:0::/:/bin/sh\n",
    group: "root:x:0:\navahi:x:0:\n",
    "avahi/avahi-daemon.conf": configuration(service?.host ?? "avahi.local"),
    ...(service && { "avahi/services/test.service": serviceFile(service) }),
  };
  await mkdir(join(folder, "avahi/services"), { recursive: true });
  for (const [path, text] of Object.entries(files)) await writeFile(join(folder, path), text);
  await run(["sh", "-c", MOUNTS, "sh", folder]);
  await start(["dbus-daemon", `--config-file=${folder}/bus.conf`, "--print-address"], /unix:/);
  await start(
    ["/usr/sbin/avahi-daemon", "--no-drop-root", "--no-chroot", "--no-rlimits"],
    service ? /successfully established/ : /Server startup complete/,
  );
}
