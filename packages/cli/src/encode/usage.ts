import type { Command } from "commander";
import { STDIN } from "../input.js";
import { examples, formatOption, MDNS } from "../usage.js";
import type { EncodeOptions } from "./command.js";

export function addEncode(program: Command): void {
  program
    .command("encode")
    .description("check a message in JSON, and print its bytes")
    .argument("[file]", "the JSON, or - for standard input", STDIN)
    .addOption(formatOption("how to print the bytes", ["hex", "base64url", "binary", "tcp"]))
    .option(...MDNS)
    .option("--no-compress", "write every name in full")
    .addHelpText(
      "after",
      examples(
        `echo '{"rd":true,"questions":[{"name":"example.com","type":"A"}]}' | dnswire encode`,
        "dnswire encode reply.json --format binary > reply.bin",
      ),
    )
    .action(async (file: string, options: EncodeOptions, command: Command) => {
      if (["binary", "tcp"].includes(options.format) && process.stdout.isTTY) {
        command.error("error: bytes would garble the terminal; redirect them, or use --format hex");
      }
      const { runEncode } = await import("./command.js");
      await runEncode(file, options);
    });
}
