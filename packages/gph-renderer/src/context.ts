import type { Plot, PlotColumn } from "@statakit/gph-extractor";
import type { Extent } from "./axes/round-ticks.js";
import type { Scheme } from "./style/schemes.js";

/** SVG units in an inch of the graph. */
export const INCH = 120;

/** What all the panels of one picture share. */
export interface Drawing {
  readonly width: number;
  warn(code: string, message: string): void;
  /** "Plot 2 (line: GDP against year)". */
  name(plot: Plot): string;
  /** Says whether the picture has room for the plot's rows, and warns if it has not. */
  admit(plot: Plot): boolean;
  /** Says whether it has room for that many more ticks, labels or lines of text. */
  admitLabels(count: number): boolean;
  /** The extents found so far, on linear and on log scales. Many plots may share one long column. */
  readonly extents: readonly [linear: Map<PlotColumn, Extent>, log: Map<PlotColumn, Extent>];
  readonly mark: ((plot: Plot, row: number, x: number, y: number) => void) | undefined;
}

export interface Context {
  readonly drawing: Drawing;
  readonly scheme: Scheme;
  /** SVG units in a size of 1, which is 1% of the graph's shorter side until a panel scales it. */
  readonly unit: number;
  /** 1% of the graph's shorter side, unscaled. Places are measured in it. */
  readonly percent: number;
}
