import { type DateUnit, dateUnit, fromDateFields, fromIsoText } from "@statakit/stata-types";
import { DAY_MS, monthNumber, withinMillisecond } from "@statakit/stata-types/internal";

export type DateOrder = "dmy" | "mdy";

export interface DateCell {
  readonly unit: DateUnit;
  readonly value: number;
  readonly year: number;
  /** Whether it gave a fraction of a second that is finer than a double holds. */
  readonly rounded?: boolean;
  /** Whether a time zone's offset was taken off. */
  readonly shifted?: boolean;
}

const SHORTEST_DATE = "2020q1".length;
/** Longer cells skip the patterns. It leaves room for a fraction of hundreds of digits. */
const LONGEST_DATE = 400;
/** Near the year 2000 a double of milliseconds steps by a quarter of a microsecond. */
const FRACTION_DIGITS_HELD = 6;
const HALF_MICROSECOND = 0.0005;

const PERIOD = /^(\d{4})[ -]?([wmqh])0?(\d\d?)$/i;
const OPEN_ORDER = /^(?<a>\d\d?)([-/.])(?<b>\d\d?)\2(?<y>\d{4})/;
/** Each gives the groups y, m and d, or else y and the two numbers a and b whose order is open. */
const DAYS: readonly RegExp[] = [
  /^(?<y>\d{4})([-/.])(?<m>\d\d?)\2(?<d>\d\d?)/,
  OPEN_ORDER,
  /^(?<d>\d\d?)[ -]?(?<m>[a-z]{3,9})\.?[ -]?(?<y>\d{4})/i,
  /^(?<m>[a-z]{3,9})\.? (?<d>\d\d?),? (?<y>\d{4})/i,
];
const TIME =
  /^(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?([ap]m)? ?(?:Z|UTC|GMT|(?:UTC|GMT)?([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/i;

/** Whether a year is likely enough for its cell to be taken as a date without remark. */
export function isPlausibleYear(year: number): boolean {
  return year >= 1600 && year <= 2200;
}

/** Whether a cell's meaning depends on the `DateOrder`. */
export function hasOpenOrder(cell: string): boolean {
  return OPEN_ORDER.test(cell);
}

/** A date whose year has two digits, and so no century. */
export function hasShortYear(cell: string): boolean {
  return /^\d\d?(?:([-/])\d\d?\1|\.\d\d\.|-?[a-z]{3}-?)\d\d(?: \d\d?:\d\d|$)/i.test(cell);
}

/** The date, time or period that a trimmed cell spells, or undefined. */
export function dateCell(cell: string, order: DateOrder): DateCell | undefined {
  if (cell.length < SHORTEST_DATE || cell.length > LONGEST_DATE) return undefined;
  const period = PERIOD.exec(cell);
  if (period) {
    const letter = period[2]!.toLowerCase();
    const unit = dateUnit(`%t${letter}`)!;
    const value = fromIsoText(`${period[1]}${letter}${period[3]}`, unit);
    return value === undefined ? undefined : { unit, value, year: Number(period[1]) };
  }
  for (const pattern of DAYS) {
    const match = pattern.exec(cell);
    if (!match) continue;
    const groups = match.groups!;
    const [openDay, openMonth] = order === "dmy" ? [groups.a, groups.b] : [groups.b, groups.a];
    const { y, m = openMonth, d = openDay } = groups;
    const year = Number(y);
    const days = fromDateFields({ year, month: monthOf(m!), day: Number(d) }, "td");
    if (days === undefined) return undefined;
    return match[0].length === cell.length
      ? { unit: "td", value: days, year }
      : withTime(days, year, cell.slice(match[0].length));
  }
  return undefined;
}

function monthOf(month: string): number {
  return Number(month) || monthNumber(month);
}

function withTime(days: number, year: number, text: string): DateCell | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [hours, minutes, seconds = "0", fraction = "", half] = match.slice(1);
  const [sign, zoneHours = "0", zoneMinutes = "0"] = match.slice(6);
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59)
    return undefined;
  const halfStart = half?.toLowerCase() === "pm" ? 12 : 0;
  const hour = half ? halfStart + (Number(hours) % 12) : Number(hours);
  const offset = (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  const time = ((hour * 60 + Number(minutes) - offset) * 60 + Number(seconds)) * 1000;
  const wholeMilliseconds = fraction.slice(0, 3).padEnd(3, "0");
  const milliseconds = Number(`${wholeMilliseconds}.${fraction.slice(3)}`);
  const second = days * DAY_MS + time;
  const value = withinMillisecond(second + milliseconds, second + Number(wholeMilliseconds));
  const isTooFine = /[1-9]/.test(fraction.slice(FRACTION_DIGITS_HELD));
  const isOff = Math.abs(value - second - milliseconds) >= HALF_MICROSECOND;
  return { unit: "tc", value, year, shifted: offset !== 0, rounded: isTooFine || isOff };
}

/**
 * A cell's value in a column of `unit`. A day stands for its midnight among times; other units do
 * not mix.
 */
export function valueIn({ unit, value }: DateCell, columnUnit: DateUnit): number | undefined {
  if (unit === columnUnit) return value;
  return unit === "td" && columnUnit === "tc" ? value * DAY_MS : undefined;
}
