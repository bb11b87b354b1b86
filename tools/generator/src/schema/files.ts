import { type Dirent, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** From a path, with forward slashes, to its content. */
export type Files = Map<string, string>;

/** The files below `folder`, as sorted paths from `root`. A link to a folder is one, if `follow`. */
export function filesIn(root: string, folder = "", follow = false): string[] {
  if (!existsSync(join(root, folder))) return [];
  const isFolder = (entry: Dirent, path: string): boolean =>
    entry.isDirectory() ||
    (follow && Boolean(statSync(join(root, path), { throwIfNoEntry: false })?.isDirectory()));
  return readdirSync(join(root, folder), { withFileTypes: true })
    .flatMap((entry) => {
      const path = folder ? `${folder}/${entry.name}` : entry.name;
      return isFolder(entry, path) ? filesIn(root, path, follow) : [path];
    })
    .sort();
}

/** Line ends are made the same, whatever a checkout did to them. */
export function readText(path: string): string {
  return readFileSync(path, "utf8").replaceAll("\r\n", "\n");
}

/** The TypeScript below some folders of `root`. */
export function readSource(root: string, ...folders: string[]): Files {
  const paths = folders.flatMap((folder) => filesIn(root, folder));
  return new Map(
    paths.filter((path) => path.endsWith(".ts")).map((path) => [path, readText(join(root, path))]),
  );
}
