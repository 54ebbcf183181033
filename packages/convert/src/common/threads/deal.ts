/** Items that have been divided between this thread and some others. */
export interface Hands<Item> {
  readonly own: readonly Item[];
  /** None is empty, so there may be fewer than there are threads. */
  readonly others: readonly (readonly Item[])[];
  /** Takes a result for each item of each hand, and gives them in the order of the items. */
  gather<Result>(own: readonly Result[], others: readonly (readonly Result[])[]): Result[];
}

/**
 * Gives each item to the thread that has least to do, so neighbours go to different threads.
 * `ownWork` is what else this thread must do, where all the items together are 1.
 */
export function deal<Item>(items: readonly Item[], jobs: number, ownWork = 0): Hands<Item> {
  const loads = [ownWork * items.length, ...new Array<number>(jobs - 1).fill(0)];
  const hands = loads.map((): Item[] => []);
  const places = items.map((item) => {
    const hand = loads.indexOf(Math.min(...loads));
    loads[hand]!++;
    return { hand, at: hands[hand]!.push(item) - 1 };
  });
  return {
    own: hands[0]!,
    others: hands.slice(1).filter(({ length }) => length > 0),
    gather: (own, others) =>
      places.map(({ hand, at }) => (hand === 0 ? own : others[hand - 1]!)[at]!),
  };
}
