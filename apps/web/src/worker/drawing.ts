import type { Figure } from "@statakit/gph-extractor";
import { type Mark, markValues, renderSvg } from "@statakit/gph-renderer";
import type { Warning } from "@statakit/stata-types";
import type { MarkFacts, Picture, Point } from "../protocol.js";
import { shortened } from "../words.js";

/** As shares of the picture's shorter side: how near a point must be to be on a mark, and to find it at all. */
const ON = 0.015;
const NEAR = 0.07;
/** A bar's mark is at its end and a slice's in its middle, so distance within the shape counts for less. */
const ALONG_BAR = 0.08;
const WITHIN_SLICE = 0.25;
const BARS = new Set(["bar", "histogram"]);
const LONGEST_TEXT = 200;

/** A figure as SVG, with the place of each of its marks. */
export class Drawing {
  readonly picture: Picture;
  readonly warnings: Warning[] = [];
  readonly #marks: Mark[] = [];
  readonly #manyPanels: boolean;

  constructor(figure: Figure) {
    const svg = renderSvg(figure, {
      onMark: (mark) => this.#marks.push(mark),
      onWarning: (warning) => this.warnings.push(warning),
    });
    const [width, height] = /viewBox="0 0 (\S+) (\S+)"/.exec(svg)!.slice(1).map(Number) as [number, number];
    this.picture = { svg: new Blob([svg], { type: "image/svg+xml" }), width, height, markCount: this.#marks.length };
    this.#manyPanels = this.#marks.some(({ plot }) => plot.panel > 1);
  }

  mark(request: number | Point): MarkFacts | undefined {
    const index = typeof request === "number" ? request : this.#indexAt(request);
    const mark = this.#marks[index];
    if (!mark) return undefined;
    const values = markValues(mark).map(({ name, text }) => [name, shortened(text, LONGEST_TEXT)] as const);
    return { index, x: mark.x, y: mark.y, title: this.#titleOf(mark), values };
  }

  /** Only what the names of its values do not say already. */
  #titleOf({ plot: { panel, panelTitle, number, kind, legend, names } }: Mark): string {
    const place = this.#manyPanels ? panelTitle || `Panel ${panel}` : "";
    const plot = legend === "" || legend === names.y ? `Plot ${number}: ${kind}` : legend;
    return shortened(place ? `${place} · ${plot}` : plot, LONGEST_TEXT);
  }

  #indexAt({ x, y }: Point): number {
    const on = this.#nearest(ON, (mark) => Math.hypot(mark.x - x, mark.y - y));
    if (on >= 0) return on;
    return this.#nearest(NEAR, (mark) => {
      const { kind, horizontal } = mark.plot.plot;
      const [along, across] = horizontal ? [mark.x - x, mark.y - y] : [mark.y - y, mark.x - x];
      return Math.hypot(along * (BARS.has(kind) ? ALONG_BAR : 1), across) * (kind === "pie" ? WITHIN_SLICE : 1);
    });
  }

  /** Of marks that are equally near, the one drawn on top. It is -1 if none is within reach. */
  #nearest(reach: number, distanceTo: (mark: Mark) => number): number {
    let least = reach * Math.min(this.picture.width, this.picture.height);
    let found = -1;
    this.#marks.forEach((mark, index) => {
      const distance = distanceTo(mark);
      if (distance <= least) [least, found] = [distance, index];
    });
    return found;
  }
}
