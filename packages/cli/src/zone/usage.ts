import { type Command, InvalidArgumentError } from "commander";
import { examples, formatOption } from "../usage.js";
import type { ZoneOptions } from "./command.js";

function seconds(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 32) return Number(text);
  throw new InvalidArgumentError(`Expected a number of seconds below ${2 ** 32}.`);
}

export function addZone(program: Command): void {
  program
    .command("zone")
    .description("check a zone file, and print its records in full")
    .argument("<file>", "the zone file, or - for standard input")
    .addOption(formatOption("how to print each record's line", ["text", "json"]))
    .option("-o, --origin <name>", "the origin, until a $ORIGIN line gives another")
    .option("--ttl <seconds>", "the TTL of records without one, until a $TTL line", seconds)
    .option("--strict", "apply the RFCs' rules for senders, and make warnings errors")
    .option("--no-include", "refuse $INCLUDE, for a zone that you do not trust")
    .addHelpText(
      "after",
      examples(
        "dnswire zone db.example --origin example.com",
        "dnswire zone db.example --format json | jq -r .name",
        "dnswire zone db.example --strict > /dev/null",
      ),
    )
    .action(async (file: string, options: ZoneOptions, command: Command) => {
      const { originProblem, runZone } = await import("./command.js");
      const problem = originProblem(options.origin);
      if (problem) command.error(`error: option '--origin': ${problem}`);
      await runZone(file, options);
    });
}
