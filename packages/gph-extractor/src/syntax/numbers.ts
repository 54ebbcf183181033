import { dateUnit, fromDateFields, fromIsoText } from "@statakit/stata-types";
import { monthNumber } from "@statakit/stata-types/internal";
import { splitWords, unquote } from "./words.js";

const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/iy;
const PLAIN_NUMBER = /^-?\d*\.?\d+$/;
/** This also bounds the depth of recursion. */
const LONGEST_EXPRESSION = 200;

/** A number, or arithmetic such as `21.08*(100-0)/100`. Anything else is undefined. */
export function toNumber(source: string | undefined): number | undefined {
  if (source === undefined || source.length > LONGEST_EXPRESSION) return undefined;
  // Nearly all are plain numbers, which need no parsing.
  if (PLAIN_NUMBER.test(source)) return Number(source);
  const text = source.replace(/\s*([-+*/()])\s*/g, "$1").trim();
  let at = 0;
  const accept = (char: string): boolean => {
    if (text[at] !== char) return false;
    at++;
    return true;
  };
  const factor = (): number => {
    if (accept("-")) return -factor();
    if (accept("+")) return factor();
    if (accept("(")) {
      const inner = sum();
      return accept(")") ? inner : NaN;
    }
    NUMBER.lastIndex = at;
    const digits = NUMBER.exec(text)?.[0];
    at += digits?.length ?? 0;
    return Number(digits);
  };
  const product = (): number => {
    let value = factor();
    for (;;) {
      if (accept("*")) value *= factor();
      else if (accept("/")) value /= factor();
      else return value;
    }
  };
  const sum = (): number => {
    let value = product();
    // The sign is read as part of the next term.
    while (text[at] === "+" || text[at] === "-") value += product();
    return value;
  };
  const value = sum();
  return at === text.length && Number.isFinite(value) ? value : undefined;
}

export function toPositive(text: string | undefined): number | undefined {
  const value = toNumber(text);
  return value !== undefined && value > 0 ? value : undefined;
}

/** The factor in `scale(1.2)` or `scale(*1.2)`. */
export function toFactor(text: string): number | undefined {
  return toPositive(text.replace("*", ""));
}

/** Exactly `count` coordinates or distances, or else undefined. Here `1/2` is a half, not a range. */
export function toCoordinates(text: string, count: number): number[] | undefined {
  const numbers = splitWords(unquote(text)).map((word) => toNumber(word));
  const isWhole = numbers.length === count && !numbers.includes(undefined);
  return isWhole ? (numbers as number[]) : undefined;
}

const PERIOD = /^(\d{4})([wmqh])(\d\d?)$/;
const DAY = /^(\d\d?)[-/ ]?([a-z]{3})[a-z]{0,6}[-/ ]?(\d{4})(?: (\d\d?):(\d\d)(?::(\d\d))?)?$/;

/** A number, or a date as it is typed for an axis of that format: `11sep2001`, `2011m9`. */
export function toAxisValue(word: string, format: string): number | undefined {
  const text = unquote(word).toLowerCase();
  const period = PERIOD.exec(text);
  if (period) {
    const [, year, letter, number] = period;
    const unit = dateUnit(`%t${letter}`)!;
    return fromIsoText(`${year}${letter}${Number(number)}`, unit);
  }
  const [, day, month = "", year, hour = 0, minute = 0, second = 0] = DAY.exec(text) ?? [];
  if (day === undefined) return toNumber(text);
  const fields = { year: Number(year), month: monthNumber(month), day: Number(day) };
  const time = { hour: Number(hour), minute: Number(minute), second: Number(second) };
  return fromDateFields({ ...fields, ...time }, dateUnit(format) ?? "td");
}
