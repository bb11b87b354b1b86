import type { Step } from "../fault.js";
import { decimalValue } from "./numbers.js";
import type { Token, Tokens } from "./tokens.js";

export const MAX_SECONDS = 0xffffffff;

/** The 400 years after which the calendar repeats. */
const CYCLE_SECONDS = 146097 * 86400;

const UNITS = /* @__PURE__ */ new Map([
  ["w", 604800],
  ["d", 86400],
  ["h", 3600],
  ["m", 60],
  ["s", 1],
]);

/** BIND's `1h30m`. Every number has a unit. */
export function secondsWithUnits(word: string): number | undefined {
  let total = 0;
  let start = 0;
  for (let i = 0; i < word.length; i++) {
    const unit = UNITS.get(word[i].toLowerCase());
    if (unit === undefined) continue;
    const count = decimalValue(word.slice(start, i));
    if (count === undefined) return undefined;
    total += count * unit;
    start = i + 1;
  }
  return start > 0 && start === word.length ? total : undefined;
}

export function parseDuration(tokens: Tokens, field: Step): number {
  const token: Token = tokens.word(field, "a number of seconds");
  const seconds = decimalValue(token.text) ?? secondsWithUnits(token.text);
  if (seconds === undefined || seconds > MAX_SECONDS) {
    token.refuse(field, `0 to ${MAX_SECONDS} seconds, as in 3600 or 1h30m`);
  }
  return seconds;
}

/** RFC 4034 §3.1.5: the field holds the seconds since 1970 modulo 2^32. */
export function secondsOfDate(digits: number): number | undefined {
  const date = Math.floor(digits / 1e6);
  const time = digits - date * 1e6;
  const [year, month, day] = [Math.floor(date / 1e4), Math.floor(date / 100) % 100, date % 100];
  const [hour, minute, second] = [Math.floor(time / 1e4), Math.floor(time / 100) % 100, time % 100];
  // Date.UTC takes the years 0 to 99 for 1900 to 1999, so this counts one calendar cycle later.
  const midnight = Date.UTC(year + 400, month - 1, day);
  const isDay =
    month >= 1 && month <= 12 && day >= 1 && (day <= 28 || midnight < Date.UTC(year + 400, month));
  if (!isDay || hour > 23 || minute > 59 || second > 60) return undefined;
  return (midnight / 1000 - CYCLE_SECONDS + hour * 3600 + minute * 60 + second) >>> 0;
}

/** RFC 4034 §3.2: fourteen digits are a date, and fewer are seconds. */
export function parseTime(tokens: Tokens, field: Step): number {
  const expected = "a time in UTC as YYYYMMDDHHmmSS, or the seconds since 1970";
  const token: Token = tokens.word(field, expected);
  const number = decimalValue(token.text);
  const isDate = number !== undefined && token.text.length === 14;
  const seconds = isDate ? secondsOfDate(number) : number;
  if (seconds === undefined || seconds > MAX_SECONDS) token.refuse(field, expected);
  return seconds;
}

/** The date of BIND's `$DATE`, which has no other form. */
export function parseDate(tokens: Tokens): void {
  const expected = "a time in UTC as YYYYMMDDHHmmSS";
  const token = tokens.word("", expected);
  const isDate = /^\d{14}$/.test(token.text) && secondsOfDate(Number(token.text)) !== undefined;
  if (!isDate) token.refuse("", expected);
}

/** A third of the time that `toISOString` takes. */
export function formatTime(value: number): string {
  const date = new Date(value * 1000);
  const day = date.getUTCFullYear() * 1e4 + (date.getUTCMonth() + 1) * 100 + date.getUTCDate();
  const time = date.getUTCHours() * 1e4 + date.getUTCMinutes() * 100 + date.getUTCSeconds();
  return day + String(time).padStart(6, "0");
}
