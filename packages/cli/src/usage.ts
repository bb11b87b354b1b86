import { Option } from "commander";

export const MDNS = ["--mdns", "use the rules of multicast DNS"] as const;

export function formatOption(description: string, formats: string[]): Option {
  return new Option("-f, --format <format>", description).choices(formats).default(formats[0]);
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}
