import { posix } from "node:path";
import { ts } from "ts-morph";
import type { Files } from "../schema/files.js";

export function parseSource(path: string, text: string): ts.SourceFile {
  return ts.createSourceFile(path, text, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
}

/** The file that a relative import in `from` means. */
export function importedPath(from: string, specifier: string): string {
  return posix.join(from, "..", specifier.replace(/\.js$/, ".ts"));
}

/** How `from` imports the file at `path`. */
export function specifierOf(from: string, path: string): string {
  return posix
    .relative(posix.join("/", from, ".."), posix.join("/", path))
    .replace(/^(?!\.)/, "./")
    .replace(/\.ts$/, ".js");
}

/** The names that a file itself declares and exports. */
export function declaredExports({ statements }: ts.SourceFile): string[] {
  return statements.flatMap((statement) => {
    const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : [];
    if (!modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return [];
    const declarations = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : [statement as ts.DeclarationStatement];
    return declarations.flatMap(({ name }) => (name && ts.isIdentifier(name) ? name.text : []));
  });
}

/** From each name that these files declare and export to the files that do so. */
export type ExportIndex = Map<string, string[]>;

export function indexExports(
  sources: Iterable<ts.SourceFile>,
  index: ExportIndex = new Map(),
): ExportIndex {
  for (const source of sources) {
    for (const name of declaredExports(source))
      index.set(name, [...new Set(index.get(name)).add(source.fileName)]);
  }
  return index;
}

/** What the files below some folders export. */
export function exportsIn(files: Files, ...folders: string[]): ExportIndex {
  const inside = [...files].filter(([path]) => folders.some((name) => path.startsWith(`${name}/`)));
  return indexExports(inside.map(([path, text]) => parseSource(path, text)));
}

/** All that can be imported from an entry point. */
export function exportsOf(files: Files, path: string): string[] {
  const text = files.get(path);
  if (text === undefined) throw new Error(`${path} does not exist`);
  const source = parseSource(path, text);
  const passedOn = source.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause, moduleSpecifier }) => {
      if (!exportClause)
        return exportsOf(files, importedPath(path, (moduleSpecifier as ts.StringLiteral).text));
      const names = ts.isNamedExports(exportClause) ? exportClause.elements : [exportClause];
      return names.map(({ name }) => name.text);
    });
  return [...declaredExports(source), ...passedOn];
}
