import { describe, expect, test } from "vitest";
import { inCheckout } from "../../src/checkout.js";
import { startAvahi } from "../../src/mdns/avahi.js";
import { writeGuideModules } from "../../src/mdns/guide-modules.js";
import { type Command, type Network, openNetwork, type Service } from "../../src/mdns/network.js";
import { peer } from "../../src/peers/programs.js";

// The browser and the responder of the guide's mDNS page, against live peers.

const SERVICE: Service = {
  instance: "Café v1.2",
  service: "_demo._tcp",
  host: "printer.local",
  address: "127.0.0.1",
  port: 631,
  attributes: { path: "2f61", id: "00ffc33d", color: true },
};

type Role = "publish" | "find";

async function guide({ folder }: Network, role: Role, service = SERVICE): Promise<Command> {
  const program = inCheckout("tools/interop/src/mdns/guide-host.mjs");
  return [
    process.execPath,
    program,
    await writeGuideModules(folder),
    role,
    JSON.stringify(service),
  ];
}

function zeroconf(role: Role, service = SERVICE): Command {
  const program = inCheckout("tools/interop/src/mdns/zeroconf-host.py");
  return ["/usr/bin/python3", program, role, JSON.stringify(service)];
}

async function networkWithResponder(): Promise<Network> {
  const network = await openNetwork();
  await network.start(await guide(network, "publish"), /published/);
  return network;
}

describe("Avahi", () => {
  test("publishes a service that the browser finds", async () => {
    const network = await openNetwork();
    await startAvahi(network, SERVICE);
    expect(JSON.parse(await network.run(await guide(network, "find")))).toEqual(SERVICE);
  });

  test("finds the responder's service", async () => {
    const network = await networkWithResponder();
    await startAvahi(network);
    await network.start(["avahi-browse", "--parsable", "--resolve", "--all"], /^=.*\n/m);
    const found = await network.run([
      "avahi-browse",
      "--parsable",
      "--resolve",
      "--terminate",
      "--all",
    ]);
    expect(found).toContain(
      "=;lo;IPv4;Caf\\195\\169\\032v1\\.2;_demo._tcp;local;printer.local;127.0.0.1;631;",
    );
    for (const text of ['"path=/a"', '"id=\\000\\255\\195="', '"color"'])
      expect(found).toContain(text);
  });

  test("defends its service's name, and the responder gives way", async () => {
    const network = await openNetwork();
    await startAvahi(network, SERVICE);
    const output = await network.run(
      await guide(network, "publish", { ...SERVICE, host: "other.local" }),
    );
    expect(output).toBe("conflict Café v1\\.2._demo._tcp.local\n");
  });

  test("gives way when the responder defends its host's name", async () => {
    const network = await openNetwork();
    await network.start(
      await guide(network, "publish", { ...SERVICE, address: "127.0.0.2" }),
      /published/,
    );
    await startAvahi(network, { ...SERVICE, instance: "Other" });
    const resolved = await network.run(["avahi-resolve", "--address", "127.0.0.1"]);
    expect(resolved).toBe("127.0.0.1\tprinter-2.local\n");
  });
});

describe("python-zeroconf", () => {
  test("publishes a service that the browser finds", async () => {
    const network = await openNetwork();
    await network.start(zeroconf("publish"), /published/);
    expect(JSON.parse(await network.run(await guide(network, "find")))).toEqual(SERVICE);
  });

  test("finds the responder's service", async () => {
    const network = await networkWithResponder();
    expect(JSON.parse(await network.run(zeroconf("find")))).toEqual(SERVICE);
  });
});

test("dig gets a legacy unicast reply from the responder", async () => {
  const network = await networkWithResponder();
  const name = "Caf\\195\\169\\032v1\\.2._demo._tcp.local.";
  const output = await network.run([
    peer("dig"),
    "-r",
    "@127.0.0.1",
    "-p",
    "5353",
    "+timeout=60",
    name,
    "SRV",
  ]);
  expect(output.replace(/[ \t]+/g, " ")).toContain(`${name} 10 IN SRV 0 0 631 printer.local.`);
  expect(output).toContain("flags: qr aa rd; QUERY: 1, ANSWER: 1,");
});
