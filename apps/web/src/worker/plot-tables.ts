import { describePlots, type Figure, type PlotDescription, plotTable } from "@statakit/gph-extractor";
import {
  type Dataset,
  type LazyDataset,
  ReadError,
  select,
  toLazyDataset,
  type Variable,
  type Warning,
} from "@statakit/stata-types";
import type { Span } from "../protocol.js";

interface PlotTables {
  readonly tables: readonly { readonly title: string; readonly dataset: LazyDataset }[];
  readonly warnings: readonly Warning[];
}

/** The columns that say which plot a row is of, and so say nothing in the table of one plot. */
const IDENTIFYING = ["panel", "panel_title", "plot", "legend", "kind"];

/** The table of all the plots, and then each plot's share of it. */
export function plotTables(figure: Figure): PlotTables {
  const plots = describePlots(figure);
  if (plots.length === 0) return { tables: [], warnings: [] };
  let all: Dataset;
  try {
    all = plotTable(figure);
  } catch (error) {
    // The sersets are whole all the same.
    if (error instanceof ReadError) return { tables: [], warnings: [{ code: error.code, message: error.message }] };
    throw error;
  }
  const spans = spansOf(all);
  const manyPanels = plots.at(-1)!.panel > 1;
  const each = plots.map((plot) => {
    const rows = spans.get(`${plot.panel} ${plot.number}`) ?? { start: 0, end: 0 };
    const used = all.variables.filter((variable) => !IDENTIFYING.includes(variable.name) && isUsed(variable, rows));
    const name = `${manyPanels ? `panel${plot.panel}-` : ""}plot${plot.number}`;
    const dataset = { ...select(all, { rows, columns: used.map((variable) => variable.name) }), name };
    return { title: plotTitle(plot, manyPanels), dataset };
  });
  return { tables: [{ title: "All plots", dataset: toLazyDataset(all) }, ...each], warnings: [] };
}

function plotTitle({ panel, panelTitle, text }: PlotDescription, manyPanels: boolean): string {
  return manyPanels ? `${panelTitle || `Panel ${panel}`} · ${text}` : text;
}

/** The rows of each plot, which lie together, under the numbers of its panel and of itself. */
function spansOf({ variables, rowCount }: Dataset): Map<string, Span> {
  const [panel, plot] = ["panel", "plot"].map((name) => variables.find((variable) => variable.name === name)!);
  const spans = new Map<string, Span>();
  for (let start = 0, end = 1; start < rowCount; end++) {
    if (end < rowCount && panel!.get(end) === panel!.get(start) && plot!.get(end) === plot!.get(start)) continue;
    spans.set(`${panel!.get(start)} ${plot!.get(start)}`, { start, end });
    start = end;
  }
  return spans;
}

function isUsed(variable: Variable, { start, end }: Span): boolean {
  const blank = variable.kind === "numeric" ? "." : "";
  for (let row = start; row < end; row++) if (variable.get(row) !== blank) return true;
  return false;
}
