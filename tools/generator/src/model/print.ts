import type { Forms } from "../kinds/kind.js";
import { inWords } from "../kinds/syntax.js";
import { checkEach, type Refuse, refuser } from "../schema/error.js";
import type { Layout, Property } from "./layout.js";

/** What each style of an option's `print` is for. */
const STYLES = {
  hex: "bytes",
  dump: "bytes",
  size: "bytes",
  plain: "string",
  meaning: "number",
  tenths: "number",
} satisfies Record<string, Forms["holds"]>;

export type Style = keyof typeof STYLES;

/** One string of an option's `print`. */
export interface PrintPart {
  before: string;
  property: Property;
  style?: Style;
  after: string;
}

export function resolvePrint(file: string, print: string[], layout: Layout): PrintPart[] {
  return checkEach(print, (part, i) => partOf(part, layout, refuser(file, `print[${i}]`)));
}

function partOf(part: string, { properties }: Layout, refuse: Refuse): PrintPart {
  const [, before, name, word, after] =
    /^([^{}]*)\{(\w+)(?::(\w+))?\}([^{}]*)$/.exec(part) ??
    refuse("expected one {field} or {field:style}");
  if (/[^ -~]/.test(part)) refuse("expected printable ASCII");
  const property =
    properties.find((candidate) => candidate.name === name) ?? refuse(`no field is named ${name}`);
  if (word === undefined) return { before, property, after };
  if (!Object.hasOwn(STYLES, word))
    refuse(`found the style ${word}, but expected ${inWords(Object.keys(STYLES), "or")}`);
  const style = word as Style;
  const { holds, table } = property.forms;
  if (STYLES[style] !== holds)
    refuse(`the style ${style} is for a ${STYLES[style]} field, but ${name} is a ${holds} field`);
  if (style === "meaning" && !table) refuse(`${name} has no table`);
  return { before, property, style, after };
}
