import { propertyKey, quote } from "../kinds/syntax.js";

// The TypeScript that a page shows.

/** What a code block of the site shows without scrolling. */
const LINE_WIDTH = 90;
const BYTES_A_LINE = 12;

export function interfaceText(heading: string, members: [name: string, type: string][]): string {
  return [
    `interface ${heading} {`,
    ...members.map(([name, type]) => `  ${name}: ${type};`),
    "}",
  ].join("\n");
}

function wrapped(
  open: string,
  items: string[],
  close: string,
  indent: string,
  used: number,
): string {
  const space = open === "{" && items.length > 0 ? " " : "";
  const line = open + space + items.join(", ") + space + close;
  if (used + line.length < LINE_WIDTH && !line.includes("\n")) return line;
  return [open, ...items.map((item) => `${indent}  ${item},`), indent + close].join("\n");
}

/** A decoded value as a literal. `used` is the width of what stands before it on its line. */
export function valueText(value: unknown, used = 0, indent = ""): string {
  const inner = `${indent}  `;
  if (value instanceof Uint8Array) {
    const bytes = Array.from(value, (byte) => `0x${byte.toString(16).padStart(2, "0")}`);
    const lines = Array.from({ length: Math.ceil(bytes.length / BYTES_A_LINE) }, (_, i) =>
      bytes.slice(i * BYTES_A_LINE, (i + 1) * BYTES_A_LINE).join(", "),
    );
    return wrapped("new Uint8Array([", lines, "])", indent, used);
  }
  if (Array.isArray(value)) {
    const items = value.map((item) => valueText(item, inner.length, inner));
    return wrapped("[", items, "]", indent, used);
  }
  if (typeof value === "object" && value !== null) {
    const entries = Object.entries(value)
      .filter(([, item]) => item !== undefined)
      .map(
        ([key, item]) =>
          `${propertyKey(key)}: ${valueText(item, inner.length + key.length + 2, inner)}`,
      );
    return wrapped("{", entries, "}", indent, used);
  }
  return typeof value === "string"
    ? quote(value)
    : `${value}${typeof value === "bigint" ? "n" : ""}`;
}

export function constantText(name: string, type: string, value: unknown): string {
  const start = `const ${name}: ${type} = `;
  return `${start}${valueText(value, start.length)};`;
}
