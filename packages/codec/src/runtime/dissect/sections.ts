import { formatRecordData } from "../../generated/text/format-data.js";
import type { DnsRecord, Question, RawData } from "../../generated/types.js";
import { typeName } from "../../message/type-codes.js";
import { joinWords } from "../text/lists.js";
import { formatName } from "../text/names.js";
import { readSection } from "../wire/read-sections.js";
import { reader } from "../wire/reader.js";
import type { FieldTree } from "./field-tree.js";
import type { DissectNode } from "./node.js";
import { clipSummary, hexSummary } from "./summary.js";

type Entry = Question | DnsRecord;

/**
 * The decoder's own loop runs the section, and so decides when to go on and when to stop. Each
 * entry is walked for its fields, then read for its value. `read` returns nothing for OPT.
 */
export function dissectSection(
  tree: FieldTree,
  section: string,
  count: number,
  read: () => Entry | undefined,
  walk: (tree: FieldTree) => void,
): void {
  if (count === 0 || reader.stopped) return;
  const addEntry = (node: DissectNode): Entry | undefined => {
    const start = reader.pos;
    tree.guard(reader.size, () => walk(tree));
    reader.pos = start;
    const entry = read();
    node.value = entry ?? reader.edns;
    if (entry === undefined) node.label = "edns";
    tree.describe(node, () => clipSummary(entry ? entrySummary(entry) : ednsSummary(node)));
    return entry;
  };
  tree.group(section, (node) => {
    node.value = readSection(section, count, () =>
      tree.group(`${section}[${reader.index}]`, addEntry),
    );
    const found = node.children.filter(({ value }) => value !== undefined).length;
    node.text = found === count ? String(count) : `${found} of ${count}`;
  });
}

/** As in a zone file. */
function entrySummary(entry: Entry): string {
  const [name, type] = [formatName(entry.name), typeName(entry.type)];
  if (!("data" in entry)) return joinWords(name, entry.class, type);
  const data = formatRecordData(entry) ?? rawSummary((entry.data as RawData).raw);
  return joinWords(name, String(entry.ttl), entry.class, type, data);
}

/** RFC 3597 §5. */
function rawSummary(raw: Uint8Array): string {
  return joinWords("\\#", String(raw.length), hexSummary(raw));
}

function ednsSummary({ children }: DissectNode): string {
  const options = children[children.length - 1];
  return options.text || "no options";
}
