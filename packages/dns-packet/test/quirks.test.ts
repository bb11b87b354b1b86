import { expect, test } from "vitest";
import { hex, ours, real, withRecord } from "./both.js";

// What dns-packet reads although the codec would refuse it or keep it raw.

test.for([
  ["a question with the QU bit", hex("0000 0000 0001 0000 0000 0000 016100 0001 8001")],
  ["bytes after the last record", hex("0000 0000 0000 0000 0000 0000 ffff")],
  ["more bytes than a message can have", Buffer.alloc(70000)],
  ["the cache-flush bit", withRecord(1, "c0000201", 0x8001)],
  ["an address in another class", withRecord(1, "c0000201", 3)],
  ["TXT without a string", withRecord(16, "")],
  ["a padded bitmap", withRecord(47, "c00c 0005 4000000000")],
  ["an empty window", withRecord(47, "c00c 0000 0004 40000008")],
  ["windows out of order", withRecord(47, "c00c 0101 40 0001 40 0001 60")],
  ["a window of 33 bytes", withRecord(47, `00 0021 ${"00".repeat(32)}80`)],
  ["NSEC3 without a hash", withRecord(50, "01 00 0000 00 00")],
  ["DNSKEY without a key", withRecord(48, "0100 03 0d")],
  ["CAA without a tag", withRecord(257, "00 00 61")],
  ["a byte after the name of NS", withRecord(2, "c00c ff")],
  ["a byte after the target of SRV", withRecord(33, "0000 0000 0050 c00c ff")],
  ["a pointer in data that stays bytes", withRecord(18, "0001 c00c")],
  ["a pointer into the header", withRecord(12, "c004")],
  ["a dot in an instance's name", withRecord(12, "05 612e622063 c00c")],
  ["OPT as an answer with an owner", withRecord(41, "")],
  ["a subnet with bits past its prefix", withRecord(41, "0008 0008 0001 08 00 c0000201")],
  ["a subnet of another family", withRecord(41, "0008 0004 0000 00 00")],
  ["a cookie of the wrong size", withRecord(41, "000a 0001 ff")],
])("%s is read as dns-packet reads it", ([, bytes]) => {
  expect(ours.decode(bytes)).toStrictEqual(real.decode(bytes));
  expect(ours.decode.bytes).toBe(real.decode.bytes);
});

test("decoded Buffers are views of the input", () => {
  const bytes = withRecord(43, "0001 0d 02 aa");
  const { digest } = ours.decode(bytes).answers[0].data;
  bytes[bytes.length - 1] = 0xbb;
  expect(digest).toEqual(hex("bb"));
});

test("an encoded message has its ArrayBuffer to itself", () => {
  expect(ours.encode({}).buffer.byteLength).toBe(12);
});

test("a name by itself may follow any number of pointers", () => {
  const bytes = Buffer.alloc(4000);
  hex("016100").copy(bytes);
  for (let at = 4; at < 3996; at += 2) bytes.writeUInt16BE(0xc000 + (at === 4 ? 0 : at - 2), at);
  hex("0162 cf9a").copy(bytes, 3996);
  for (const offset of [3994, 3996]) {
    expect(ours.name.decode(bytes, offset)).toBe(real.name.decode(bytes, offset));
    expect(ours.name.decode.bytes).toBe(real.name.decode.bytes);
  }
});

test.for([
  ["nothing", "", 0],
  ["a label of a reserved kind", "4100", 0],
  ["no end", "0161", 0],
  ["half a pointer", "00c0", 1],
  ["a pointer to itself", "c000", 0],
  ["a pointer forwards", "c00200", 0],
  ["a loop", "0161c000 c000", 4],
  ["a pointer to a label of a reserved kind", `40${"61".repeat(64)}00 c000`, 66],
  ["256 bytes", `${"0161".repeat(126)}02616100`, 0],
  ["too many bytes by a pointer", `${"0161".repeat(70)}00${"0161".repeat(70)}c000`, 141],
])("a name with %s is refused by both", ([, text, offset]) => {
  expect(() => real.name.decode(hex(text), offset)).toThrow();
  expect(() => ours.name.decode(hex(text), offset)).toThrow(
    expect.objectContaining({ name: "DnsError" }),
  );
});

test("a part is read far into a large buffer", () => {
  const bytes = Buffer.alloc(200_000);
  hex("016100").copy(bytes, 0x3ffe);
  hex("0162 fffe 0010 0001 00000000 0002 0163").copy(bytes, 150_000);
  expect(ours.answer.decode(bytes, 150_000)).toEqual(real.answer.decode(bytes, 150_000));
  expect(ours.answer.decode.bytes).toBe(16);
});

test("the length of a message that is too large can be asked for", () => {
  const answers = Array(5).fill({ name: "a", type: "NULL", data: Buffer.alloc(60000) });
  expect(ours.encodingLength({ answers })).toBe(real.encodingLength({ answers }));
});

test("a getter may call the encoder", () => {
  const [found, expected] = [ours, real].map((library) => {
    const record = {
      name: "a.example",
      type: "NULL",
      get data() {
        return library.name.encode("b.example");
      },
    };
    return library.encode({ answers: [record, record] });
  });
  expect(found).toEqual(expected);
});
