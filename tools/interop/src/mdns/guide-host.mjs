// A host made of the guide's functions: node guide-host.mjs MODULE publish|find SERVICE_JSON
import { createSocket } from "node:dgram";
import { attributeBytes, parseAttributes, splitInstanceName } from "@dnswire/codec/dns-sd";

const [module, role, json] = process.argv.slice(2);
const { browse, openLink, publish, serviceRecords } = await import(module);
const description = JSON.parse(json);
const link = await openLink(createSocket({ type: "udp4", reuseAddr: true }), "127.0.0.1/8");

function firstAnswer(name, type) {
  return new Promise((resolve) => {
    const stop = browse(link, name, type, ([record]) => {
      stop();
      resolve(record.data);
    });
  });
}

if (role === "publish") {
  const attributes = Object.fromEntries(
    Object.entries(description.attributes).map(([key, hex]) => [
      key,
      hex === true || Buffer.from(hex, "hex"),
    ]),
  );
  publish(link, serviceRecords({ ...description, attributes }), (name) => {
    console.log(`conflict ${name}`);
    process.exit();
  });
  // Once both announcements are over, a peer can learn of the service only by asking.
  let announcements = 0;
  link.listen(({ qr, answers }) => {
    if (qr && answers.length === 5 && ++announcements === 2) console.log("published");
  });
} else {
  const { target: name } = await firstAnswer(`${description.service}.local`, "PTR");
  const { target: host, port } = await firstAnswer(name, "SRV");
  const { strings } = await firstAnswer(name, "TXT");
  const { address } = await firstAnswer(host, "A");
  const attributes = Object.fromEntries(
    Array.from(parseAttributes(strings), ([key, value]) => [
      key,
      value === true || Buffer.from(attributeBytes(value)).toString("hex"),
    ]),
  );
  const { instance, service } = splitInstanceName(name);
  console.log(JSON.stringify({ instance, service, host, address, port, attributes }));
  process.exit();
}
