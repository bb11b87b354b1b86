import { defaultTtl, isRawInClass, isUpdateClass } from "../generated/roles.js";
import { qclassTable, qtypeTable } from "../generated/tables.js";
import { parseRecordData } from "../generated/text/parse-data.js";
import type { DnsRecord } from "../generated/types.js";
import { canonicalRecord } from "../message/canonical.js";
import { hex } from "../runtime/encodings.js";
import { Fault, fail, within } from "../runtime/fault.js";
import { parseCounted } from "../runtime/text/bytes.js";
import { classOfWord, EXPECTED_TYPE, typeOfWord } from "../runtime/text/codes.js";
import { parseDuration } from "../runtime/text/seconds.js";
import type { Token, Tokens } from "../runtime/text/tokens.js";
import { MDNS_BIT } from "../runtime/wire/code-table.js";
import { reader } from "../runtime/wire/reader.js";

/** What an entry states between its owner and its data. */
interface Head {
  ttl: number | undefined;
  classCode: number | undefined;
  type: number;
  typeWord: Token;
}

const GENERIC_FORM = "\\#, a length and hex (RFC 3597 §5)";

/** RFC 1035 §5.1: the TTL and the class come in either order, and either may be left out. */
function parseHead(tokens: Tokens): Head {
  let ttl: number | undefined;
  let classCode: number | undefined;
  for (;;) {
    const first = tokens.peek()?.text.charCodeAt(0) ?? 0;
    if (ttl === undefined && first >= 0x30 && first <= 0x39) {
      ttl = parseDuration(tokens, "ttl");
      continue;
    }
    const word: Token = tokens.word("type", EXPECTED_TYPE);
    if (classCode === undefined) {
      classCode = classOfWord(word.text);
      if (classCode !== undefined) continue;
    }
    const type = typeOfWord(word.text);
    if (type !== undefined) return { ttl, classCode, type, typeWord: word };
    const isDirective = word.text.startsWith("$");
    const hint = isDirective ? "; a directive must start its line" : "";
    word.refuse("type", EXPECTED_TYPE + hint, "unknown-code");
  }
}

/** Reads records, and keeps what later ones inherit from earlier ones. */
export class RecordParser {
  private lastTtl: number | undefined = undefined;
  private lastClass: number = qclassTable.code("IN", "");

  constructor(
    readonly mdns: boolean,
    /** From `$TTL`, or else from the option, or else from the SOA's minimum. */
    public zoneTtl: number | undefined,
  ) {}

  /** Reads all that follows the owner. `ownerWord` is where faults in the owner are shown. */
  parse(tokens: Tokens, name: string, ownerWord: Token): DnsRecord {
    const head = parseHead(tokens);
    const { ttl, type, typeWord, classCode = this.lastClass } = head;
    const cacheFlush = this.mdns && classCode >= MDNS_BIT;
    this.lastClass = cacheFlush ? classCode - MDNS_BIT : classCode;
    this.lastTtl = ttl ?? this.lastTtl;

    const dataWords = tokens.left();
    const marker = tokens.peek();
    const isGeneric = marker?.text === "\\#" && !marker.quoted;
    let record: DnsRecord;
    try {
      const input = {
        name,
        type: isGeneric ? qtypeTable.generic(type) : qtypeTable.name(type),
        class: qclassTable.name(this.lastClass),
        cacheFlush,
        ttl: 0,
        data: this.parseData(tokens, head, isGeneric),
      };
      record = canonicalRecord(input, this.mdns);
      if (isGeneric && reader.pointers > 0) fail("bad-pointer", "data", "");
    } catch (error) {
      if (!(error instanceof Fault) || error.place?.line) throw error;
      const [step, ...inData] = error.path;
      if (step !== "data") error.place = (step === "name" ? ownerWord : typeWord).place;
      else error.place = tokens.placeOf(isGeneric ? [] : inData, dataWords);
      if (error.code !== "bad-pointer") throw error;
      const reason = "found a compression pointer, but names in \\# data must be written in full";
      fail("bad-pointer", "data", reason, error.place);
    }
    record.ttl = ttl ?? this.inheritedTtl(record, ownerWord);
    return record;
  }

  private parseData(tokens: Tokens, { type, typeWord }: Head, isGeneric: boolean): unknown {
    // RFC 2136 §2.4, §2.5: an UPDATE names whole RRsets with no data.
    if (!tokens.more() && isUpdateClass(this.lastClass)) return undefined;
    try {
      if (isGeneric) {
        tokens.next("", "");
        return { raw: parseCounted(tokens, "raw", hex, true) };
      }
      const data = isRawInClass(type, this.lastClass) ? undefined : parseRecordData(type, tokens);
      if (data === undefined) {
        const what = `${typeWord.text.toUpperCase()} in class ${qclassTable.name(this.lastClass)}`;
        const expected = `${GENERIC_FORM}, the only text of ${what}`;
        tokens.next("", expected).refuse("", expected, "syntax");
      }
      tokens.finish();
      return data;
    } catch (error) {
      throw within(error, "data");
    }
  }

  private inheritedTtl(record: DnsRecord, ownerWord: Token): number {
    const stated = this.zoneTtl ?? this.lastTtl;
    if (stated !== undefined) return stated;
    // As in BIND, once the minimum is used it counts as a $TTL.
    this.zoneTtl = defaultTtl(record);
    if (this.zoneTtl !== undefined) return this.zoneTtl;
    fail("missing-field", "ttl", "the record has no TTL", ownerWord.place, {
      use: "ttl",
      advice: "give it one, or add a $TTL line or the ttl option",
    });
  }
}
