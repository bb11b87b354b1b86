// Small pieces of TypeScript. Schema text reaches generated code only through quote() or a doc comment.

export function quote(text: string): string {
  return JSON.stringify(text);
}

/** A call. Arguments that are undefined must come last, and are left out. */
export function call(name: string, ...args: (string | number | boolean | undefined)[]): string {
  return `${name}(${args.filter((arg) => arg !== undefined).join(", ")})`;
}

export function hexNumber(value: number): string {
  return `0x${value.toString(16)}`;
}

export function propertyKey(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : quote(name);
}

/** An object literal or binding pattern, in shorthand where it can be. */
export function objectOf(entries: [key: string, value: string][]): string {
  const entry = ([key, value]: [string, string]): string =>
    value === key || value.startsWith(`${key} = `) ? value : `${propertyKey(key)}: ${value}`;
  return `{ ${entries.map(entry).join(", ")} }`;
}

export function pascalCase(name: string): string {
  return name.toLowerCase().replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase());
}

export function lowerFirst(name: string): string {
  return name[0].toLowerCase() + name.slice(1);
}

/** `a, b or c`. */
export function inWords(items: readonly (string | number)[], last: "and" | "or"): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}
