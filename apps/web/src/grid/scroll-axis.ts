/** Browsers cap an element's size, some near 17 million device pixels, so the scrolled element stays within this. */
export const MOST_PIXELS = 4_000_000;
/** Near each end the scrollbar is true to scale, so that a wheel or a finger meets the end where the content does. */
const MARGIN = 100_000;
/** A longer step than this is taken for a drag of the scrollbar, unless a wheel or a finger made it. */
const LONGEST_STEP = 1_500;

/**
 * One direction of scrolling through content that may be larger than an element can be. The scrollbar's `position`
 * then stands for the content's `offset` on a smaller scale. Short steps still move the content pixel for pixel.
 */
export class ScrollAxis {
  offset = 0;
  #position = 0;
  #lastOffset = 0;
  #lastPosition = 0;

  resize(content: number, viewport: number): void {
    this.#lastOffset = Math.max(content - viewport, 0);
    this.#lastPosition = Math.max(Math.min(content, MOST_PIXELS) - viewport, 0);
    this.moveTo(this.offset);
  }

  moveTo(offset: number): void {
    this.offset = Math.min(Math.max(offset, 0), this.#lastOffset);
  }

  /** Whether the content has been scrolled as far as it goes. */
  get atEnd(): boolean {
    return this.offset > 0 && this.offset === this.#lastOffset;
  }

  /** Follows the scrollbar, and says whether it had moved. */
  follow(position: number, { byHand }: { byHand: boolean }): boolean {
    const step = position - this.#position;
    if (step === 0) return false;
    this.#position = position;
    if (position <= 0) this.moveTo(0);
    else if (position >= this.#lastPosition - 1) this.moveTo(Infinity);
    else if (Math.abs(step) < (byHand ? MARGIN : LONGEST_STEP)) this.moveTo(this.offset + step);
    else this.moveTo(rescale(position, this.#lastPosition, this.#lastOffset));
    return true;
  }

  /** Has `place` put the scrollbar where the offset is. It gives back the position that the browser settled on. */
  settle(place: (position: number) => number): void {
    this.#position = place(rescale(this.offset, this.#lastOffset, this.#lastPosition));
  }
}

function rescale(value: number, from: number, to: number): number {
  if (from === to || value <= MARGIN) return value;
  if (value >= from - MARGIN) return to - (from - value);
  return MARGIN + ((value - MARGIN) * (to - 2 * MARGIN)) / (from - 2 * MARGIN);
}
