import type { DnsRecord } from "../generated/types.js";
import { checkString } from "../runtime/checks.js";
import { Fault, fail, publicly } from "../runtime/fault.js";
import { absoluteName } from "../runtime/text/names.js";
import { Tokens } from "../runtime/text/tokens.js";
import { entriesOfText } from "./lexing/lexer.js";
import { checkTextOptions, type ParseRecordOptions, type TextSettings } from "./options.js";
import { RecordParser } from "./record-parser.js";
import { errorInFile, scopeOf } from "./scope.js";

function parseOnlyRecord(text: string, settings: TextSettings): DnsRecord {
  const [entry, another] = entriesOfText(text);
  if (!entry) fail("syntax", "", "found no record in the text", { line: 1, column: 1 });
  if (entry.fault) throw entry.fault;
  const tokens = new Tokens(entry.words, scopeOf(settings, true));
  const owner = tokens.next("name", "a domain name");
  if (owner.text.startsWith("$") && !owner.quoted) {
    owner.refuse("", "a record", "syntax", {
      use: "parseZone",
      advice: "parseZone() reads directives",
    });
  }
  const name = absoluteName(owner, "name", tokens.scope);
  const record = new RecordParser(settings.mdns, settings.ttl ?? 0).parse(tokens, name, owner);
  if (another?.fault) throw another.fault;
  another?.words[0].refuse("", "only one record", "syntax", {
    use: "parseZone",
    advice: "parseZone() reads more",
  });
  return record;
}

/**
 * Reads one record, as `decode` would give it. With no origin, a name without its final dot is
 * absolute. The TTL defaults to 0 and the class to IN.
 * @throws {DnsError} with the `line` and `column` of the fault.
 */
export function parseRecord(line: string, options?: ParseRecordOptions): DnsRecord {
  const settings = publicly(() => checkTextOptions(options));
  try {
    return parseOnlyRecord(checkString(line, "line"), settings);
  } catch (error) {
    throw error instanceof Fault ? errorInFile(error, settings.file) : error;
  }
}
