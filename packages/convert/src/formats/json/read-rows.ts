// Rows are read twice, in pieces, as CSV is: once to settle the types, and then on request.
import { isObject, ShapeError } from "@statakit/arrow/internal";
import { createDatasetInfo, type LazyDataset, type Warning } from "@statakit/stata-types";
import { booleanLabels } from "@statakit/stata-types/internal";
import { describeVariable } from "../../cells/parse/reading.js";
import type { OpenOptions } from "../../common/open-options.js";
import { piecedDataset } from "../../common/pieced-dataset.js";
import { checkTableSize } from "../../common/table-size.js";
import { columnHeads, isNamedMissing } from "../../layout/column-heads.js";
import { findLayout, type Layout, sampleSize } from "../../layout/find-layout.js";
import { protectedNumber } from "./parse.js";
import type { RowPieces } from "./row-pieces.js";
import { columnOf, ValueSurvey } from "./value-survey.js";

/** A row is an object, or a list whose keys are its positions. */
type Row = Readonly<Record<string, unknown>>;

/**
 * A variable for each key that any row has, in the order in which the keys first appear. Rows that
 * are lists take their names from the first, if it holds names.
 */
export async function datasetFromRows(
  pieces: RowPieces,
  text: { readonly size: number; readonly warnings: readonly Warning[] },
  options: OpenOptions,
): Promise<LazyDataset> {
  const layout = await layoutOfLists(pieces, options);
  const { surveys, places, firstRows, rowCount } = await surveyRows(
    pieces,
    layout,
    text.size,
    options,
  );
  const keys = [...surveys.keys()];
  const heads = columnHeads(layout ?? { headings: keys, labels: [] }, keys.length, options);
  const verdicts = keys.map((key, position) => surveys.get(key)!.judge(heads[position]!));
  const variables = verdicts.map(({ reading }, position) => {
    const isBoolean = reading.kind === "number" && surveys.get(keys[position]!)!.isBoolean;
    return { ...describeVariable(heads[position]!, reading), ...(isBoolean && booleanLabels()) };
  });
  const warnings = [text, layout, ...verdicts].flatMap((part) => part?.warnings ?? []);
  return piecedDataset<unknown[]>({
    info: createDatasetInfo({ variables, rowCount, warnings }),
    firstRows,
    loader: (signal) => async (index) => {
      const { start, end, skipped } = places[index]!;
      const rows = (await pieces.between(start, end, signal)).slice(skipped) as Row[];
      return (position, from, to) =>
        rows.slice(from, to).map((row) => valueIn(row, keys[position]!, options));
    },
    filler: (position) => () => {
      const cells: unknown[] = [];
      return {
        add(values) {
          for (const value of values) cells.push(value);
        },
        finish: () => columnOf(cells, verdicts[position]!.reading),
      };
    },
  });
}

function valueIn(row: Row, key: string, options: OpenOptions): unknown {
  const value = Object.hasOwn(row, key) ? row[key] : null;
  if (options.na === undefined || value === null) return value;
  const text = typeof value === "object" ? protectedNumber(value) : String(value);
  return text !== undefined && isNamedMissing(text, options) ? null : value;
}

interface RowSurvey {
  readonly surveys: ReadonlyMap<string, ValueSurvey>;
  /** Each piece's bytes, and how many of its rows come before the data. */
  readonly places: readonly { start: number; end: number; skipped: number }[];
  readonly firstRows: readonly number[];
  readonly rowCount: number;
}

async function surveyRows(
  pieces: RowPieces,
  layout: Layout | undefined,
  size: number,
  options: OpenOptions,
): Promise<RowSurvey> {
  const surveys = new Map<string, ValueSurvey>();
  const surveyOf = (key: string): ValueSurvey => {
    const known = surveys.get(key);
    if (known) return known;
    checkTableSize(0, surveys.size + 1, size);
    return surveys.set(key, new ValueSurvey(options.dateOrder)).get(key)!;
  };
  layout?.headings.forEach((_, position) => surveyOf(String(position)));
  const places = [];
  const firstRows = [];
  let seen = 0;
  let rowCount = 0;
  for await (const { start, end, rows } of pieces.all()) {
    const skipped = Math.min(rows.length, Math.max(0, (layout?.firstRow ?? 0) - seen));
    for (let i = skipped; i < rows.length; i++) {
      const row = rows[i] as Row;
      if (layout ? !Array.isArray(row) : !isObject(row))
        throw new ShapeError(layout ? "a list" : "an object", `row ${seen + i + 1}`, row);
      for (const key of Object.keys(row)) {
        const value = valueIn(row, key, options);
        const survey = surveyOf(key);
        if (value !== null) survey.add(value);
      }
    }
    places.push({ start, end, skipped });
    firstRows.push(rowCount);
    seen += rows.length;
    rowCount += rows.length - skipped;
    checkTableSize(rowCount, surveys.size, size);
  }
  return { surveys, places, firstRows, rowCount };
}

/** The layout, if the rows are lists. Only a row of strings can be taken for the names unasked. */
async function layoutOfLists(pieces: RowPieces, options: OpenOptions): Promise<Layout | undefined> {
  let sample: unknown[] = [];
  for await (const { rows } of pieces.all()) {
    sample = sample.concat(rows).slice(0, sampleSize(options));
    if (sample.length > 0 && !Array.isArray(sample[0])) return undefined;
    if (sample.length === sampleSize(options)) break;
  }
  const [first] = sample as unknown[][];
  if (first === undefined) return undefined;
  const textOf = (cell: unknown): string =>
    typeof cell === "object"
      ? (protectedNumber(cell) ?? (cell === null ? "" : "nested"))
      : String(cell);
  const rows = sample.map((row, i) => ({
    cells: Array.isArray(row) ? row.map(textOf) : [],
    line: i + 1,
  }));
  const mayHoldNames = first.every((cell) => typeof cell === "string");
  return findLayout(
    rows,
    { ...options, headerRow: options.headerRow ?? (mayHoldNames ? undefined : 0) },
    "sheet",
  );
}
