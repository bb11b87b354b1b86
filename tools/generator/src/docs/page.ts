import { posix } from "node:path";
import type { Specified } from "@dnswire/schema";
import type { RegistryNames } from "../kinds/kind.js";
import { TYPE } from "../schema/tables.js";
import { type Block, blocks, link, text } from "./markdown.js";

export interface Page {
  /** From the folder of the reference. */
  path: string;
  /** The parts of the schema that it comes from. */
  sources: string[];
  title: string;
  body: Block[];
}

export function printPage({ sources, title, body }: Page): string {
  const origin = `<!-- Generated from ${sources.map((source) => `schema/${source}`).join(", ")}. Do not edit. -->`;
  return `${blocks(origin, `# ${text(title)}`, ...body)}\n`;
}

/** The folders that have a page for each definition. `${folder}.md` is the index of one. */
export type Folder = "records" | "options" | "params" | `${string}-params`;

export function folderOf({ name }: RegistryNames): Folder {
  return name ? `${name.toLowerCase()}-params` : "params";
}

export function pathOf(folder: Folder, { name }: { name: string }): string {
  return `${folder}/${name.toLowerCase()}.md`;
}

export function tablePath({ name }: { name: string }): string {
  if (name === TYPE) return "records.md";
  return `tables/${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}.md`;
}

/** A link on the page at `from`. It is relative, so it works in the repository too. */
export function linkFrom(from: string, label: string, to: string): string {
  return link(
    label,
    posix.relative(posix.join("/reference", from, ".."), posix.join("/reference", to)),
  );
}

export function introduction({ summary, note }: Specified): string {
  return blocks(text(summary), note && text(note));
}
