// The one grammar of display formats. display-formats shows values by it, and dta-writer checks by it.
import { type DateUnit, dateUnit } from "../date-unit.js";
import type { StorageType } from "../storage-type.js";
import { DEFAULT_CODES, fieldWidth, readDateCodes } from "./date-codes.js";
import { FormatError, malformed } from "./format-error.js";

interface Field {
  /** The least width of the text. Nothing is ever cut to fit it. */
  readonly width: number;
  readonly align: "left" | "right" | "center";
}

/** `%9.0g`, `%9.2f`, `%9.2e` and their variants. */
export interface NumberFormat extends Field {
  readonly kind: "number";
  readonly style: "g" | "f" | "e";
  /** The number after the point: decimals for `f` and `e`, and significant digits for `g`. */
  readonly digits: number;
  readonly commas: boolean;
  readonly decimalComma: boolean;
  readonly leadingZeros: boolean;
}

export interface BitsFormat extends Field {
  readonly kind: "bits";
  readonly style: "21x" | "16H" | "16L" | "8H" | "8L";
}

export interface StringFormat extends Field {
  readonly kind: "string";
}

export interface DateFormat extends Field {
  readonly kind: "date";
  /** `tg` is a count with no calendar, and `tb` counts the days of a business calendar. */
  readonly unit: DateUnit | "tg" | "tb";
  /** The detail codes, which are the unit's default ones if the format has none. */
  readonly codes: string;
  /** The name of a `tb` format's calendar. */
  readonly calendar?: string;
}

export type ParsedFormat = NumberFormat | BitsFormat | StringFormat | DateFormat;

type Align = Field["align"];

const MAX_WIDTH = 2045;
/** What `%tg` shows is not documented, so it takes the width of `%9.0g`. */
const GENERIC_WIDTH = 9;
const BITS_STYLES: readonly BitsFormat["style"][] = ["21x", "16H", "16L", "8H", "8L"];
const ALIGN_MARKS: Readonly<Record<string, Align>> = { "-": "left", "~": "center" };

/** Says what a format is. A malformed one is a `FormatError` that points at the character. */
export function parseFormat(format: string): ParsedFormat {
  if (format[0] !== "%") throw malformed(format, 0, "a format begins with %");
  const align = ALIGN_MARKS[format.charAt(1)] ?? "right";
  const start = align === "right" ? 1 : 2;
  const isDate = format[start] === "t" || format[start] === "d";
  const parsed = isDate ? parseDate(format, start, align) : parseSized(format, start, align);
  if (align === "center" && parsed.kind !== "string")
    throw malformed(format, 1, "only a string can be centred");
  return parsed;
}

/** The format as `parseFormat` gives it, if it is well formed and shows values of this type. */
export function formatForType(format: string, type: StorageType): ParsedFormat | undefined {
  try {
    const parsed = parseFormat(format);
    return (parsed.kind === "string") === type.startsWith("str") ? parsed : undefined;
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

/** A format that starts with a width: a number's, a string's, or one of bits. */
function parseSized(format: string, start: number, align: Align): ParsedFormat {
  const [head, size = "", point, digits = ""] = /^(\d*)(?:([.,])(\d*))?/.exec(format.slice(start))!;
  const letterAt = start + head.length;
  const letter = format.charAt(letterAt);
  const width = Number(size);
  if (size === "") throw malformed(format, start, "a width is needed, or t for a date");
  if (width < 1 || width > MAX_WIDTH)
    throw malformed(format, start, `the width must be from 1 to ${MAX_WIDTH}`);
  if (point && digits === "") throw malformed(format, letterAt, "a count of digits is needed");

  if (letter === "f" || letter === "g" || letter === "e") {
    const digitsAt = letterAt - digits.length;
    if (Number(digits) >= width)
      throw malformed(format, digitsAt, "there must be fewer digits than the width");
    const commas = letter !== "e" && format[letterAt + 1] === "c";
    checkEnd(format, letterAt + (commas ? 2 : 1));
    const flags = { commas, decimalComma: point === ",", leadingZeros: size[0] === "0" };
    return { kind: "number", style: letter, width, align, digits: Number(digits), ...flags };
  }
  if (point) throw malformed(format, letterAt, "f, g or e is needed");
  if (letter === "t" || letter === "d")
    throw malformed(format, start, "a date format takes no width");
  const style = BITS_STYLES.find((known) => known === size + letter);
  if (letter !== "s" && !style) {
    const finding = "f, g, e or s is needed, or one of %21x, %16H, %16L, %8H and %8L";
    throw malformed(format, letterAt, finding);
  }
  checkEnd(format, letterAt + 1);
  return style ? { kind: "bits", style, width, align } : { kind: "string", width, align };
}

function checkEnd(format: string, end: number): void {
  if (end < format.length)
    throw malformed(format, end, `the format ends at ${format.slice(0, end)}`);
}

function parseDate(format: string, start: number, align: Align): DateFormat {
  // `%d` is the old spelling of `%td`.
  const afterUnit = format[start] === "d" ? start + 1 : start + 2;
  const unit = dateUnit(`%${format.slice(start, afterUnit)}`);
  if (unit) return { kind: "date", unit, align, ...codesFrom(format, afterUnit, unit) };
  if (format[start + 1] === "g") {
    if (afterUnit < format.length) throw malformed(format, afterUnit, "%tg takes no codes");
    return { kind: "date", unit: "tg", align, codes: "", width: GENERIC_WIDTH };
  }
  if (format[start + 1] !== "b")
    throw malformed(format, start + 1, "one of c, C, d, w, m, q, h, y, g and b is needed");

  const calendar = /^[\w\u0080-\uffff]*/.exec(format.slice(afterUnit))![0];
  const end = afterUnit + calendar.length;
  if (calendar === "") throw malformed(format, end, "the name of a calendar is needed");
  if (end < format.length && format[end] !== ":")
    throw malformed(format, end, "a colon goes before the codes");
  return { kind: "date", unit: "tb", calendar, align, ...codesFrom(format, end + 1, "td") };
}

/** The detail codes that start at `at`, or the unit's default ones if the format ends there. */
function codesFrom(
  format: string,
  at: number,
  unit: DateUnit,
): Pick<DateFormat, "codes" | "width"> {
  if (at < format.length)
    return { codes: format.slice(at), width: fieldWidth(readDateCodes(format, at)) };
  const codes = DEFAULT_CODES[unit];
  return { codes, width: fieldWidth(readDateCodes(codes)) };
}
