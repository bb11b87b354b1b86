import { bytesOf, type Field, lineage } from "./fields.js";

export function hexOf(value: number, digits = 2): string {
  return value.toString(16).padStart(digits, "0");
}

export function hexText(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => hexOf(byte)).join(" ");
}

export function textOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

export function asciiOf(byte: number): string {
  return byte > 0x20 && byte < 0x7f ? String.fromCharCode(byte) : "·";
}

export function countOf(count: number, unit: string): string {
  return `${count.toLocaleString("en")} ${unit}${count === 1 ? "" : "s"}`;
}

/** As an error would name it: `answers[0].data.strings[1]`. */
export function pathOf(field: Field): string {
  const labels = lineage(field).map(({ node }) => node.label);
  return labels
    .filter((label, i) => !labels[i + 1]?.startsWith(`${label}[`))
    .join(".")
    .replaceAll(".[", "[");
}

export function extentOf(field: Field): string {
  const { start, end } = bytesOf(field);
  const bits = field.node.end - field.node.start;
  const size = bits % 8 === 0 ? countOf(bits / 8, "byte") : countOf(bits, "bit");
  return end - start > 1 ? `${size}, at ${start} to ${end - 1}` : `${size}, at ${start}`;
}
