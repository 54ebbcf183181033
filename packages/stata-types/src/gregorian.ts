/** Days are counted from 1 January 1960. Years here begin on 1 March, which puts the leap day last. */
const DAYS_BEFORE_1960 = 715815;
const DAYS_IN_400_YEARS = 146097;

/** The day number of a date in year 1 or later. A day past the month's end runs on into the next months. */
export function dayNumber(year: number, month: number, day: number): number {
  const marchYear = month > 2 ? year : year - 1;
  const daysSinceMarch = (((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0) + day - 1;
  const leapDays = (marchYear >> 2) - ((marchYear / 100) | 0) + ((marchYear / 400) | 0);
  return marchYear * 365 + leapDays + daysSinceMarch - DAYS_BEFORE_1960;
}

/** The inverse of `dayNumber`, as `year << 9 | month << 5 | day`, so that no object is made for each cell. */
export function packedDate(days: number): number {
  const sinceYearZero = (days + DAYS_BEFORE_1960) | 0;
  const century = ((4 * sinceYearZero + 3) / DAYS_IN_400_YEARS) | 0;
  const dayOfCentury = sinceYearZero - ((DAYS_IN_400_YEARS * century) >> 2);
  const yearOfCentury = ((4 * dayOfCentury + 3) / 1461) | 0;
  const daysSinceMarch = dayOfCentury - ((1461 * yearOfCentury) >> 2);
  const monthsSinceMarch = ((5 * daysSinceMarch + 2) / 153) | 0;
  const day = daysSinceMarch - (((153 * monthsSinceMarch + 2) / 5) | 0) + 1;
  const year = 100 * century + yearOfCentury;
  return monthsSinceMarch < 10
    ? (year << 9) | ((monthsSinceMarch + 3) << 5) | day
    : ((year + 1) << 9) | ((monthsSinceMarch - 9) << 5) | day;
}

export function daysInMonth(year: number, month: number): number {
  return month === 12 ? 31 : dayNumber(year, month + 1, 1) - dayNumber(year, month, 1);
}
