import { readlinkSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { openNamespace, runInNamespace } from "../../src/peers/namespace.js";
import { outputOf } from "../../src/run.js";

const NETWORK = "/proc/self/ns/net";

test("a namespace has only loopback, and multicast arrives on it", async () => {
  const script = `
    const socket = require("node:dgram").createSocket("udp4", (bytes, sender) => {
      console.log(Object.keys(require("node:os").networkInterfaces()).join(), sender.address);
      socket.close();
    });
    socket.bind(5353, () => {
      socket.addMembership("224.0.0.251");
      socket.send("x", 5353, "224.0.0.251");
    });`;
  expect(await runInNamespace(process.execPath, ["-e", script])).toEqual({
    status: 0,
    stdout: "lo 127.0.0.1\n",
    stderr: "",
  });
});

test("the commands of an open namespace share a network that is not the host's", async () => {
  const namespace = await openNamespace();
  onTestFinished(namespace.close);
  const network = () => outputOf(...namespace.command("readlink", [NETWORK]));
  expect(await network()).toBe(await network());
  expect((await network()).trim()).not.toBe(readlinkSync(NETWORK));
});
