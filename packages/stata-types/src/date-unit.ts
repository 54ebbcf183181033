/**
 * What a date counts: milliseconds without and with leap seconds, days, weeks, months, quarters,
 * halves or years.
 */
export type DateUnit = "tc" | "tC" | "td" | "tw" | "tm" | "tq" | "th" | "ty";

/**
 * These must be literals. Node 20 and 22 sometimes compile `unit === "td"` to false for a unit that
 * was joined at run time, and dates are then printed as numbers.
 */
const UNITS: Readonly<Record<string, DateUnit>> = {
  c: "tc",
  C: "tC",
  d: "td",
  w: "tw",
  m: "tm",
  q: "tq",
  h: "th",
  y: "ty",
};

/**
 * The unit that a display format gives its numbers. `%tg`, `%tb` and the formats that are not dates
 * have none.
 */
export function dateUnit(format: string): DateUnit | undefined {
  const match = /^%-?(?:t([cCdwmqhy])|d)/.exec(format);
  return match ? UNITS[match[1] ?? "d"] : undefined;
}

/** The units that cut a year into a fixed number of parts. */
export type PeriodUnit = Exclude<DateUnit, "tc" | "tC" | "td">;

export const PERIODS_IN_YEAR: Readonly<Record<PeriodUnit, number>> = {
  tw: 52,
  tm: 12,
  tq: 4,
  th: 2,
  ty: 1,
};

/** Stata's calendar runs from the year 100 to the year 9999. */
export function isCalendarYear(year: number): boolean {
  return year >= 100 && year <= 9999;
}

/**
 * The year that a whole number of periods falls in. Years are counted from 0, and the other periods
 * from 1960.
 */
export function yearOfPeriod(value: number, unit: PeriodUnit): number {
  return unit === "ty" ? value : 1960 + Math.floor(value / PERIODS_IN_YEAR[unit]);
}

/** The value of the first period of `year`. */
export function firstPeriod(year: number, unit: PeriodUnit): number {
  return unit === "ty" ? year : (year - 1960) * PERIODS_IN_YEAR[unit];
}
