import type { LazyDataset } from "@statakit/stata-types";
import { counted } from "@statakit/stata-types/internal";
import { type ColumnWork, planOf, surveyRows } from "./column-work.js";
import type { Decision, TableColumn } from "./table-column.js";
import type { PlanOptions, TablePlan } from "./table-plan.js";
import { TableReader } from "./table-reader.js";
import type { TableSource } from "./table-source.js";

interface TableOptions extends PlanOptions {
  /** Judge the types of a large table from its footer and its first rows. */
  readonly quick?: boolean;
  /** Picks the variables that will be read. The others are not surveyed. */
  readonly willRead?: (names: readonly string[]) => readonly string[];
  /** Does the work on several threads. */
  readonly shared?: ColumnWork;
  readonly signal?: AbortSignal;
}

/** Surveying this many cells takes about as long as starting Node, so even `quick` does it. */
const QUICK_CELLS = 2_000_000;
/** The most rows in the sample of a larger table. */
const SAMPLE_ROWS = 10_000;

/**
 * A file of columns as a dataset. A variable's type depends on its cells, so they are surveyed
 * first, in bounded memory. They are then read again on request.
 */
export async function openTable(source: TableSource, options: TableOptions): Promise<LazyDataset> {
  const { quick, willRead, signal } = options;
  const table = planOf(source, options);
  const { rowCount } = table;
  const wanted = wantedColumns(table.columns, willRead);

  const unsettled = withWitnesses(wanted, table, source).filter(({ survey }) => survey.needsCells);
  const isThorough = !quick || rowCount * unsettled.length <= QUICK_CELLS;
  const surveyed = new Set(unsettled.filter(({ survey }) => isThorough || survey.needsAll));
  const sampled = unsettled.filter((column) => !surveyed.has(column));
  const sampleRows = Math.min(SAMPLE_ROWS, Math.ceil(QUICK_CELLS / sampled.length), rowCount);
  const shared = isThorough ? options.shared : undefined;
  const decided = shared && (await decideTogether(shared, table, surveyed, signal));
  if (!decided) await surveyRows(source, [...surveyed], rowCount, signal);
  await surveyRows(source, sampled, sampleRows, signal);

  const otherEvidence = table.hasStoredRows ? "stored" : "sample";
  const plans = table.columns.map((column) => {
    const decision = decided?.get(column);
    return decision
      ? column.adopt(decision)
      : column.decide(surveyed.has(column) ? "all" : otherEvidence);
  });
  for (const column of wanted) column.reveal();
  const positions = table.columns.flatMap((column, at) => (wanted.has(column) ? [at] : []));
  const estimates = positions.filter((at) => plans[at]!.isEstimate).length;
  if (estimates > 0) {
    table.warnings.push({
      code: "estimated-types",
      message:
        `The file is large, so the types of ${counted(estimates, "variable")} were judged from ` +
        `its first ${counted(sampleRows, "row")}. Converting it looks at every row, and may ` +
        "choose other widths.",
    });
  }

  const reader = new TableReader(source, table, plans, shared);
  if (isThorough) await reader.findTags(positions, signal);
  let isSorted: boolean | undefined;
  if (source.isOurs && table.hasStoredRows && !isThorough) isSorted = true;
  else if (isThorough && positions.includes(table.sortKeys[0]!))
    isSorted = await reader.isSorted(signal);
  return reader.dataset(table.info(plans, isSorted));
}

/** A name that matches nothing may be one that a column is given later, so then all are wanted. */
function wantedColumns(
  columns: readonly TableColumn[],
  willRead: TableOptions["willRead"],
): Set<TableColumn> {
  const byName = new Map(columns.map((column) => [column.field.name, column]));
  const names = new Set(willRead?.([...byName.keys()]) ?? byName.keys());
  const areKnown = [...names].every((name) => byName.has(name));
  return new Set(columns.filter(({ field }) => !areKnown || names.has(field.name)));
}

/** The wanted columns, and those that are read to check their `.a` to `.z` and their order. */
function withWitnesses(
  wanted: ReadonlySet<TableColumn>,
  table: TablePlan,
  { isOurs }: TableSource,
): TableColumn[] {
  const keys = table.sortKeys.map((at) => table.columns[at]!);
  const hasTags = [...wanted].some(({ stored }) => stored?.missing);
  const needed = new Set([
    ...wanted,
    ...(wanted.has(keys[0]!) ? keys : []),
    ...(hasTags && !isOurs ? table.checkedForTags : []),
  ]);
  return table.columns.filter((column) => needed.has(column));
}

async function decideTogether(
  shared: ColumnWork,
  { columns }: TablePlan,
  chosen: ReadonlySet<TableColumn>,
  signal?: AbortSignal,
): Promise<Map<TableColumn, Decision>> {
  const positions = columns.flatMap((column, at) => (chosen.has(column) ? [at] : []));
  const decisions = await shared.decide(positions, signal);
  return new Map(positions.map((at, i) => [columns[at]!, decisions[i]!]));
}
