import { echoedEdns, echoedHeader } from "../generated/roles.js";
import type {
  EdnsInput,
  HeaderInput,
  Message,
  MessageInput,
  QuestionInput,
} from "../generated/types.js";
import { checkMdns, checkPlainObject, type ModeOptions } from "../runtime/checks.js";
import { DnsError } from "../runtime/error.js";
import { publicly } from "../runtime/fault.js";
import { decode } from "./decode.js";
import { encode } from "./encode.js";

export interface QueryOptions
  extends HeaderInput,
    Omit<QuestionInput, "name" | "type">,
    ModeOptions {
  /** Short for `edns: { dnssecOk }`. */
  dnssecOk?: boolean;
  /** What to send in OPT, or false to send none. */
  edns?: EdnsInput | false;
}

export interface ReplyParts extends Omit<MessageInput, "edns"> {
  /** What to add to OPT, or false to send none. */
  edns?: EdnsInput | false | undefined;
}

/** What `createReply` returns: input for `encode`, with the header and every section filled in. */
export type Reply = Pick<MessageInput, "edns"> & {
  [Key in Exclude<keyof MessageInput, "edns">]: NonNullable<MessageInput[Key]>;
};

/** So that an undefined property does not replace a default. */
function defined<T extends object>(value: T, field: string): Partial<T> {
  const entries = Object.entries(publicly(() => checkPlainObject(value, field)));
  return Object.fromEntries(entries.filter((entry) => entry[1] !== undefined)) as Partial<T>;
}

/**
 * A query with a random ID, RD and EDNS, spelled as `decode` would spell it. With `mdns` it has
 * ID 0 and neither RD nor EDNS (RFC 6762 §18).
 */
export function createQuery(
  name: string,
  type: QuestionInput["type"] = "A",
  options: QueryOptions = {},
): Message {
  const mdns = publicly(() => checkMdns(options));
  const {
    class: queryClass,
    unicastResponse,
    dnssecOk,
    edns,
    ...header
  } = defined(options, "options");
  const hasEdns = edns === undefined ? !mdns || dnssecOk !== undefined : edns !== false;
  if (dnssecOk && !hasEdns)
    throw new DnsError("bad-value", "it needs EDNS, but edns is false", {
      path: "options.dnssecOk",
    });
  const query: MessageInput = {
    id: mdns ? 0 : crypto.getRandomValues(new Uint16Array(1))[0],
    // RFC 2136 §2.2, RFC 1996 §4.5: only a standard query asks for recursion.
    rd: !mdns && (header.opcode ?? "QUERY") === "QUERY",
    ...header,
    questions: [{ name, type, class: queryClass, unicastResponse }],
    edns: hasEdns
      ? { dnssecOk, ...defined(edns === undefined ? {} : (edns as EdnsInput), "edns") }
      : undefined,
  };
  return decode(encode(query, { mdns }), { mdns });
}

/**
 * The reply to a query: its ID, opcode, RD, CD and questions, and EDNS with its DO flag if the query
 * had EDNS. `parts` adds to that and overrides it.
 */
export function createReply(query: MessageInput, parts: ReplyParts = {}): Reply {
  const asked = defined(query, "query");
  const { edns, ...given } = defined(parts, "parts");
  const { questions = [] } = asked;
  return {
    ...echoedHeader(asked),
    qr: true,
    questions: Array.isArray(questions) ? [...questions] : questions,
    answers: [],
    authorities: [],
    additionals: [],
    ...given,
    edns:
      edns === false || (asked.edns ?? edns) === undefined
        ? undefined
        : {
            ...echoedEdns(asked.edns ?? {}),
            ...defined(edns ?? {}, "parts.edns"),
          },
  };
}
