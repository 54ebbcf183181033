export interface Extent {
  readonly min: number;
  readonly max: number;
}

/** Evenly spaced places for ticks, numbered by the integers. */
export interface Ladder {
  /** The number of a place, with a fraction for a value between two. */
  indexOf(value: number): number;
  valueAt(index: number): number;
}

// These rules were fitted to graphs that Stata exported. An end tick is dropped when the data goes only a little way
// towards it, and that may be a longer way when there are more ticks than were asked for.
const SLIGHT_OVERSHOOT = 0.2;
const TOLERATED_OVERSHOOT = 0.42;

/** The ticks of the finest ladder that covers the data with not many more than `count`. */
export function chooseTicks({ min, max }: Extent, count: number, ladders: Iterable<Ladder>): number[] {
  for (const ladder of ladders) {
    const [low, high] = [ladder.indexOf(min), ladder.indexOf(max)];
    let first = Math.floor(low + 1e-6);
    let last = Math.ceil(high - 1e-6);
    const tolerance = (): number => (last - first + 1 > count ? TOLERATED_OVERSHOOT : SLIGHT_OVERSHOOT);
    if (last - first > 1 && first + 1 - low < tolerance()) first++;
    if (last - first > 1 && high - (last - 1) < tolerance()) last--;
    if (last - first + 1 <= Math.max(count + 1, count * 1.25)) {
      return Array.from({ length: last - first + 1 }, (_, i) => ladder.valueAt(first + i));
    }
  }
  return [min, max];
}

/** Takes away the error that adding or multiplying decimals leaves: 0.30000000000000004. */
export function tidy(value: number, step: number): number {
  return Math.abs(value) < Math.abs(step) * 1e-9 ? 0 : Number(value.toPrecision(14));
}

export function evenLadder(step: number): Ladder {
  return { indexOf: (value) => value / step, valueAt: (index) => tidy(index * step, step) };
}

/** 1, 2, 5, 10, 20 and so on, from the power of ten below `least`. */
export function roundSteps(least: number): number[] {
  const power = Math.floor(Math.log10(least));
  return [0, 1, 2, 3, 4].flatMap((up) => [1, 2, 5].map((digit) => Number(`${digit}e${power + up}`)));
}

export function roundTicks(extent: Extent, count: number): number[] {
  return chooseTicks(extent, count, roundSteps((extent.max - extent.min) / (2 * count)).map(evenLadder));
}
