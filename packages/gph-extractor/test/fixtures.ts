import { buildGph, categoryGraph, labelled, twoway } from "@statakit/test-builders";
import { readGph } from "../src/index.js";

export const ECONOMY = [
  { name: "year", type: "int", format: "%ty", values: [2000, 2001, 2002] },
  { name: "gdp", label: "GDP", type: "float", values: [1.1, null, 3] },
  { name: "debt", label: "Debt", values: [0.1, ".a", 7] },
];

export const LINE = { type: "line", y: "gdp", x: "year" };

export const economy = (statements = [], plots = [LINE], more = {}) =>
  twoway({ sersets: [{ variables: ECONOMY }], plots, statements, ...more });

export const bars = (options = "", more = {}) =>
  categoryGraph({
    kind: "bar",
    command: "bar price weight, over(origin)",
    options,
    roles: { vargroup: 2, group: 3 },
    variables: [
      { name: "_values", values: [10, 20, 30, 40] },
      labelled("_variables", ["mean of price", "mean of weight"], [1, 2, 1, 2]),
      labelled("origin", ["Domestic", "Foreign"], [1, 1, 2, 2]),
    ],
    ...more,
  });

export const figureOf = (graph) => readGph(buildGph(graph)).figure;
export const panelOf = (graph) => figureOf(graph).root;
export const axisOf = (panel, name, number = 1) =>
  panel.axes.find((axis) => axis.name === name && axis.number === number);
