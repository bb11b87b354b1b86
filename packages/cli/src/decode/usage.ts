import { DUMP_FORMATS } from "@dnswire/codec/dump";
import { type Command, Option } from "commander";
import { examples, formatOption, MDNS } from "../usage.js";
import { runDecode } from "./command.js";

export function addDecode(program: Command): void {
  program
    .command("decode")
    .description("print the messages in a file, a dump, hex, base64 or a DoH URL")
    .argument("[input...]", "a file, or the message itself (default: standard input)")
    .addOption(formatOption("how to print each message", ["dig", "tree", "json"]))
    .addOption(
      new Option("--from <form>", "the input's form, if it is not recognised").choices(
        DUMP_FORMATS,
      ),
    )
    .option(...MDNS)
    .option("--lenient", "print what can be read of a damaged message, with warnings")
    .addHelpText(
      "after",
      examples(
        "dnswire decode reply.bin",
        "dnswire decode --format tree 123401000001000000000000076578616d706c650000010001",
        "dnswire decode 'https://dns.example/dns-query?dns=AAABAAABAAAAAAAAB2V4YW1wbGUAAAEAAQ'",
        "tshark -r dns.pcap -Y dns -T fields -e udp.payload | dnswire decode --format json",
      ),
    )
    .action(runDecode);
}
