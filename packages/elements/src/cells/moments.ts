import { type DateUnit, fromDateFields, toDateFields } from "@statakit/stata-types";
import { MISSING } from "./numbers.js";

export const DAY_MS = 86_400_000;
/** Arrow and JavaScript count from 1970, and Stata from 1960. */
export const DAYS_TO_1970 = 3653;
export const MS_TO_1970 = DAYS_TO_1970 * DAY_MS;

/** The `%tc` value of the moment at which a value in `unit` begins. It is NaN for a fraction or a leap second. */
export function toClock(value: number, unit: DateUnit): number {
  const fields = Number.isInteger(value) ? toDateFields(value, unit) : undefined;
  if (fields === undefined) return NaN;
  return unit === "tc" ? value : unit === "td" ? value * DAY_MS : (fromDateFields(fields, "tc") ?? NaN);
}

/** The value in `unit` that begins at exactly this `%tc` value, or NaN if none does. */
export function fromClock(clock: number, unit: DateUnit): number {
  if (unit === "tc") return clock;
  if (unit === "td") return clock % DAY_MS === 0 ? clock / DAY_MS : NaN;
  const fields = toDateFields(clock, "tc");
  const value = fields && fromDateFields(fields, unit);
  return value !== undefined && toClock(value, unit) === clock ? value : NaN;
}

/** `%tc` values in another unit, or undefined if it cannot hold them all. Missing values stay as they are. */
export function clocksInUnit(clocks: Float64Array, unit: DateUnit): Float64Array | undefined {
  const values = new Float64Array(clocks.length);
  for (let row = 0; row < clocks.length; row++) {
    values[row] = clocks[row]! < MISSING ? fromClock(clocks[row]!, unit) : clocks[row]!;
    if (Number.isNaN(values[row])) return undefined;
  }
  return values;
}

/** Plain `%tc` would hide the milliseconds, so they are shown where there are any. */
export function clockFormat(clocks: Float64Array, codes = ""): string {
  const hasFraction = clocks.some((clock) => clock < MISSING && clock % 1000 !== 0);
  return `%tc${hasFraction ? `${codes || "DDmonCCYY_HH:MM:SS"}.sss` : codes}`;
}
