import { posix } from "node:path";
import {
  type ImportDeclarationStructure,
  Project,
  type StatementStructures,
  StructureKind,
  ts,
} from "ts-morph";
import type { Model } from "../model/model.js";
import type { Files } from "../run/output.js";
import { addExports, type ExportIndex, writtenExports } from "./exports.js";

/** A TypeScript file to generate. Its imports are worked out from the names that it uses. */
export interface Module {
  /** From the package's folder. */
  path: string;
  /** The parts of schema/ that it comes from. */
  sources: string[];
  statements: StatementStructures[];
}

export type Emitter = (model: Model) => Module;

export interface Scope {
  /** The package's folder. */
  folder: string;
  /** The folders in it whose written exports may be used. */
  written: string[];
  /** The package that a name from elsewhere comes from. */
  foreign?: (name: string) => string | undefined;
}

export function printModules(modules: Module[], { folder, written, foreign }: Scope): Files {
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  const index: ExportIndex = new Map(
    written.flatMap((name) => [...writtenExports(`${folder}/${name}`)]),
  );
  const printed = modules.map(({ path, sources, statements }) => {
    const file = project.createSourceFile(`${folder}/${path}`, { statements });
    addExports(index, `${folder}/${path}`, file.getFullText());
    return { path: `${folder}/${path}`, sources, file };
  });

  return new Map(
    printed.map(({ path, sources, file }) => {
      const locate = (name: string): string | undefined =>
        specifierOf(name, path, index) ?? foreign?.(name);
      const statements = importsOf(file.compilerNode, locate);
      const imports = project.createSourceFile(`${path}.imports.ts`, { statements }).getFullText();
      const origin = sources.map((source) => `schema/${source}`).join(", ") || "tools/generator";
      return [
        path,
        `// Generated from ${origin}. Do not edit.\n\n${imports}\n${file.getFullText()}`,
      ];
    }),
  );
}

function specifierOf(name: string, from: string, index: ExportIndex): string | undefined {
  const [file, other] = index.get(name) ?? [];
  if (other) throw new Error(`${from} uses ${name}, which both ${file} and ${other} export`);
  if (!file) return undefined;
  return posix
    .relative(posix.dirname(from), file)
    .replace(/^(?!\.)/, "./")
    .replace(/\.ts$/, ".js");
}

function importsOf(
  source: ts.SourceFile,
  locate: (name: string) => string | undefined,
): ImportDeclarationStructure[] {
  const bySpecifier = new Map<string, { name: string; isTypeOnly: boolean }[]>();
  for (const [name, isTypeOnly] of [...freeNames(source)].sort(([a], [b]) =>
    a.localeCompare(b, "en"),
  )) {
    const specifier = locate(name);
    if (specifier)
      bySpecifier.set(specifier, [...(bySpecifier.get(specifier) ?? []), { name, isTypeOnly }]);
  }
  const rank = (specifier: string): string => `${Number(specifier[0] === ".")}${specifier}`;
  return [...bySpecifier]
    .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
    .map(([moduleSpecifier, names]) => {
      const isTypeOnly = names.every((entry) => entry.isTypeOnly);
      const namedImports = isTypeOnly ? names.map(({ name }) => name) : names;
      return { kind: StructureKind.ImportDeclaration, moduleSpecifier, isTypeOnly, namedImports };
    });
}

/** The names that a file uses and declares nowhere, and whether it uses each only as a type. */
function freeNames(source: ts.SourceFile): Map<string, boolean> {
  const used = new Map<string, boolean>();
  const declared: string[] = [];
  const visit = (node: ts.Node, parent: ts.Node, inType: boolean): void => {
    if (!ts.isIdentifier(node)) {
      node.forEachChild((child) => visit(child, node, inType || ts.isTypeNode(node)));
      return;
    }
    const { name, propertyName, right } = parent as {
      name?: ts.Node;
      propertyName?: ts.Node;
      right?: ts.Node;
    };
    if (propertyName === node || (ts.isQualifiedName(parent) && right === node)) return;
    if (name !== node || ts.isShorthandPropertyAssignment(parent)) {
      used.set(node.text, inType && (used.get(node.text) ?? true));
    } else if (
      !ts.isPropertyAccessExpression(parent) &&
      !ts.isPropertyAssignment(parent) &&
      !ts.isPropertySignature(parent)
    ) {
      declared.push(node.text);
    }
  };
  visit(source, source, false);
  for (const name of declared) used.delete(name);
  return used;
}
