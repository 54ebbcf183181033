import type { Side, Tick, TickStyle } from "@statakit/gph-extractor";
import type { Context } from "../context.js";
import { type Band, type Frame, isUpright } from "../layout/bands.js";
import { NO_SIDES, type Rect, type Sides } from "../layout/rect.js";
import { color } from "../style/colors.js";
import { stroke } from "../style/paint.js";
import { distance, textSize } from "../style/sizes.js";
import { angle, type Direction, isOn } from "../style/words.js";
import { path, segment } from "../svg.js";
import { drawLabel, type Label, labelSize, levelSize } from "../text/label.js";
import { isShown, textBox } from "../text/text-box.js";
import { type AxisPlan, type PlannedTicks, type Scale, scaleOf } from "./plan.js";

export const OPPOSITE: Readonly<Record<Side, Side>> = { left: "right", right: "left", top: "bottom", bottom: "top" };

export interface AxisLook {
  readonly side: Side;
  readonly ring?: number;
  /** What the ticks are like where the file is silent. */
  readonly ticks?: TickStyle;
  readonly noLine?: boolean;
  readonly noTitle?: boolean;
}

interface PlacedTick {
  readonly value: number;
  readonly style: TickStyle;
  /** How far it reaches outwards from the axis, and inwards. */
  readonly out: number;
  readonly into: number;
  readonly label: Label | undefined;
  /** From the axis to the label. */
  readonly gap: number;
}

/** Labels that would run into each other are made smaller, but by no more than this. */
const SMALLEST_SHRINK = 0.6;

/** The scale of an axis that runs along that side of a rectangle. */
export function scaleAlong(plan: AxisPlan, side: Side, { left, right, top, bottom }: Rect): Scale {
  return isUpright(side) ? scaleOf(plan, bottom, top) : scaleOf(plan, left, right);
}

export function axisBand(context: Context, plan: AxisPlan, look: AxisLook): Band {
  const { side } = look;
  const { title, style } = plan.axis;
  const across = isUpright(side) ? "width" : "height";
  const sets = plan.sets.map((set) => placeTicks(context, set, look));
  const reach = sets.flat().reduce((most, { out, gap, label }) => {
    return Math.max(most, label ? gap + labelSize(label)[across] : out);
  }, 0);
  const orientation = isUpright(side) ? "vertical" : "horizontal";
  const heading =
    isShown(title) && !look.noTitle ? textBox(context, title, { size: "medsmall", orientation }) : undefined;
  const titleFrom = reach + (heading ? distance(context, style.titleGap, "minuscule") : 0);
  const titleTo = titleFrom + (heading?.[across] ?? 0);
  const sign = side === "left" || side === "top" ? -1 : 1;

  const draw = (strip: Rect, { inner, outer }: Frame): string => {
    const edge = strip[OPPOSITE[side]];
    const point = (along: number, out: number): [number, number] =>
      isUpright(side) ? [edge + sign * out, along] : [along, edge + sign * out];
    const [start, end] = isUpright(side) ? [strip.top, strip.bottom] : [strip.left, strip.right];
    const line = look.noLine ? {} : stroke(context, style, { lineColor: context.scheme.foreground });
    const outward = isUpright(side) ? { x: sign, y: 0 } : { x: 0, y: sign };
    const scale = scaleAlong(plan, side, inner);
    const titleArea = { ...strip, [OPPOSITE[side]]: edge + sign * titleFrom, [side]: edge + sign * titleTo };
    return (
      path(segment(...point(start, 0), ...point(end, 0)), { ...line, "stroke-linecap": "square" }) +
      sets.map((ticks) => drawTicks(context, ticks, { scale, point, outward })).join("") +
      (heading?.draw(titleArea, outer) ?? "")
    );
  };
  const thickness = titleTo + distance(context, style.outerGap, "half_tiny");
  return { side, ring: look.ring ?? 0.1, thickness, overhang: overhangOf(plan, sets.flat(), side), draw };
}

function placeTicks(context: Context, set: PlannedTicks, look: AxisLook): PlacedTick[] {
  const placed = set.ticks.toSorted((a, b) => a.value - b.value).map((tick) => placeTick(context, tick, set, look));
  if (!isOn(set.style.alternate, false)) return placed;
  const across = isUpright(look.side) ? "width" : "height";
  const nearer = placed.filter((_, i) => i % 2 === 0);
  const row = nearer.reduce((most, { label }) => Math.max(most, label ? labelSize(label)[across] : 0), 0);
  return placed.map((tick, i) => (i % 2 === 0 ? tick : { ...tick, gap: tick.gap + row }));
}

function placeTick(context: Context, tick: Required<Tick>, set: PlannedTicks, look: AxisLook): PlacedTick {
  const { foreground, yLabelAngle } = context.scheme;
  const style = { ...look.ticks, ...set.style, ...tick.style };
  const length = distance(context, style.length, set.isMajor ? "tiny" : "half_tiny");
  const share = style.position?.startsWith("i") ? 0 : style.position?.startsWith("c") ? 0.5 : 1;
  const drawn = isOn(style.showTicks, true) ? length : 0;
  const label: Label = {
    lines: tick.lines,
    size: textSize(context, style.labelSize, set.isMajor ? "medsmall" : "vsmall"),
    color: color(context, style.labelColor, foreground),
    angle: angle(style.labelAngle, isUpright(look.side) ? yLabelAngle : 0),
  };
  return {
    value: tick.value,
    style,
    out: drawn * share,
    into: drawn * (1 - share),
    label: isOn(style.showLabels, set.isLabelled) ? label : undefined,
    gap: length * share + distance(context, style.labelGap, "half_tiny"),
  };
}

interface Ruler {
  readonly scale: Scale;
  readonly outward: Direction;
  point(along: number, out: number): [number, number];
}

function drawTicks(context: Context, ticks: readonly PlacedTick[], ruler: Ruler): string {
  const { scale, point, outward } = ruler;
  const shrink = shrinkToFit(ticks, ruler);
  return ticks
    .map(({ value, style, out, into, label, gap }) => {
      const at = scale(value);
      const line = out + into === 0 ? {} : stroke(context, style, { lineColor: context.scheme.foreground });
      const text = label ? drawLabel({ ...label, size: label.size * shrink }, ...point(at, gap), outward) : "";
      return path(segment(...point(at, -into), ...point(at, out)), line) + text;
    })
    .join("");
}

function shrinkToFit(ticks: readonly PlacedTick[], { scale, outward }: Ruler): number {
  const along = outward.x === 0 ? "width" : "height";
  const lastInRow = new Map<number, { at: number; length: number }>();
  let shrink = 1;
  for (const { value, label, gap } of ticks) {
    if (!label || label.lines.join("").trim() === "") continue;
    // Slanted labels slide past each other, so only their height counts.
    const length = label.angle! % 90 === 0 ? labelSize(label)[along] : levelSize(label).height;
    const [at, last] = [scale(value), lastInRow.get(gap)];
    const space = (along === "width") === (label.angle! % 180 === 0) ? label.size * 0.3 : 0;
    if (last && at !== last.at)
      shrink = Math.min(shrink, Math.abs(at - last.at) / ((length + last.length) / 2 + space));
    lastInRow.set(gap, { at, length });
  }
  return Math.max(SMALLEST_SHRINK, shrink);
}

/** Half of a label at either end of the scale lies beyond it. */
function overhangOf({ min, max, reversed }: AxisPlan, ticks: readonly PlacedTick[], side: Side): Sides {
  const overhang = { ...NO_SIDES };
  const ends = isUpright(side) ? (["bottom", "top"] as const) : (["left", "right"] as const);
  for (const { value, label } of ticks) {
    const share = (value - min) / (max - min);
    if (!label || (share > 0.02 && share < 0.98)) continue;
    const end = ends[share > 0.5 === reversed ? 0 : 1];
    overhang[end] = Math.max(overhang[end], labelSize(label)[isUpright(side) ? "height" : "width"] / 2);
  }
  return overhang;
}
