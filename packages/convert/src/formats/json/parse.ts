import { isObject } from "@statakit/arrow/internal";
import { ReadError } from "@statakit/binary-io";
import { isInexactInteger } from "../../cells/parse/number-cells.js";

/** Where some JSON is in its file, for messages. */
export interface Origin {
  readonly offset: number;
  readonly line?: number;
}

export function parseJson(text: string, { offset, line }: Origin): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    // The position is counted from the start of `text`, which may be only a piece of the file.
    const { message } = cause as Error;
    const position = Number(/position (\d+)/.exec(message)?.[1] ?? 0);
    const near = offset > 0 ? ` near byte ${offset + position}` : "";
    const place = line === undefined ? near : ` on line ${line}`;
    throw new ReadError("damaged", `The JSON is damaged${place}: ${message}.`, offset + position, {
      cause,
    });
  }
}

/**
 * Sets aside each integer that parsing would round, as an object whose one key is a NUL. With
 * `keepsSpellings` it does so for any number that would print in another way, such as 3.10. It also
 * turns the bare NaN that Python writes for a missing number into null.
 */
export function protectNumbers(text: string, keepsSpellings: boolean): string {
  if (!keepsSpellings && !text.includes("NaN") && !/(?<![\d.])\d{16}/.test(text)) return text;
  let quoted = false;
  return text.replace(/\\.|"|NaN|-?\d[\d.eE+-]*/g, (token) => {
    if (token === '"') quoted = !quoted;
    if (quoted || token === '"') return token;
    if (token === "NaN") return "null";
    const isRespelled =
      keepsSpellings && JSON_NUMBER.test(token) && String(Number(token)) !== token;
    return isRespelled || wouldRound(token) ? `{"\\u0000":"${token}"}` : token;
  });
}

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

export function wouldRound(number: string): boolean {
  return /^-?\d+$/.test(number) && isInexactInteger(number);
}

/** The text of a number that `protectNumbers` set aside. */
export function protectedNumber(value: unknown): string | undefined {
  return isObject(value) && typeof value["\0"] === "string" ? value["\0"] : undefined;
}

/** A value as JSON, with its numbers as the file had them. */
export function unparse(value: unknown): string {
  try {
    return JSON.stringify(value).replace(/\{"\\u0000":"([\d.eE+-]+)"\}/g, "$1");
  } catch (cause) {
    throw new ReadError("limit", "A value is nested too deeply to be kept.", 0, { cause });
  }
}
