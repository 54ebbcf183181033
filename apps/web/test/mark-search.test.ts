import { readGph } from "@statakit/gph-extractor";
import { type Mark, renderSvg } from "@statakit/gph-renderer";
import { buildGph, categoryGraph, type CategorySpec, labelled } from "@statakit/test-builders";
import { describe, expect, it } from "vitest";
import { findMark } from "../src/worker/mark-search.js";

const SIDE = 480;

function marksOf(spec: CategorySpec) {
  const marks: Mark[] = [];
  renderSvg(readGph(buildGph(categoryGraph(spec))).figure, { onMark: (mark) => marks.push(mark) });
  return marks;
}

describe("findMark", () => {
  const stack = () =>
    marksOf({
      kind: "bar",
      options: "stack",
      roles: { vargroup: 2, group: 3 },
      variables: [
        { name: "share", type: "float", values: [30, 70] },
        labelled("mode", ["Car", "Bus"], [1, 2]),
        labelled("area", ["City"], [1, 1]),
      ],
    });

  it("gives the part of a stack that the point is in, though another's end is nearer", () => {
    const marks = stack();
    const [lower, upper] = marks as [Mark, Mark];
    expect(findMark(marks, { x: lower.x, y: lower.y + 0.2 * (upper.y - lower.y) }, SIDE)).toBe(1);
    expect(findMark(marks, { x: lower.x, y: lower.y + 20 }, SIDE)).toBe(0);
  });

  it("gives none for a point far from every mark", () => {
    expect(findMark(stack(), { x: 0, y: 0 }, SIDE)).toBe(-1);
  });

  it("gives a large slice the room that it has", () => {
    const marks = marksOf({
      kind: "pie",
      variables: [
        { name: "__000002", type: "float", values: [45, 5, 50] },
        { name: "__000003", type: "float", values: [162, 18, 180] },
        labelled("mode", ["Car", "Bus", "Bicycle"], [1, 2, 3]),
      ],
    });
    const [large, small] = marks as [Mark, Mark];
    const nearerSmall = { x: 0.3 * large.x + 0.7 * small.x, y: 0.3 * large.y + 0.7 * small.y };
    expect(findMark(marks, nearerSmall, SIDE)).toBe(0);
  });
});
