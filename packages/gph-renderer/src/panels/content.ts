import type { Axis, Side } from "@statakit/gph-extractor";
import { OPPOSITE } from "../axes/axis-band.js";
import type { Demand } from "../axes/plan.js";
import type { Band, Frame } from "../layout/bands.js";
import type { Size } from "../layout/rect.js";
import type { Place } from "../plots/geometry.js";

/** What a `by` or `combine` graph decides for one of its parts. */
export interface Setting {
  /** About how large it will be. */
  readonly room: Size;
  /** By `axisKey`, for the axes that the parts share. */
  readonly shared: ReadonlyMap<string, Demand>;
  /** The sides on which another part's axis serves for this one. */
  readonly withoutAxes: ReadonlySet<Side>;
  /** A `by` graph has one legend, and one title for each axis. */
  readonly isByPart: boolean;
  readonly margin: string | undefined;
}

export function alone(room: Size): Setting {
  return { room, shared: new Map(), withoutAxes: new Set(), isByPart: false, margin: undefined };
}

/** What one kind of panel puts in and around its plot region. */
export interface Content {
  readonly bands: readonly Band[];
  /** The plot region's usual margin, if it is not the scheme's. */
  readonly margin?: string;
  /** Whether the plot region is usually left unpainted. */
  readonly isBare?: boolean;
  draw(frame: Frame): string;
  /** The place of a point that is given in the units of the axes. */
  locate?(frame: Frame, point: { x: number; y: number; xAxis: number; yAxis: number }): Place;
}

export function axisKey({ name, number }: Pick<Axis, "name" | "number">): string {
  return `${name}${number}`;
}

/** `usual` is the side of the first axis of its kind. */
export function sideOf(axis: Axis, usual: Side, isFirst: boolean): Side {
  const side = axis.side ?? (isFirst ? usual : OPPOSITE[usual]);
  return axis.alternate ? OPPOSITE[side] : side;
}
