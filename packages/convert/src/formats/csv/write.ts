import { variableFormatter } from "@statakit/display-formats";
import type { LazyDataset, Variable } from "@statakit/stata-types";
import { type CellSyntax, SPECIAL_ANYWHERE, specialBytes } from "../../cells/print/cell-syntax.js";
import { columnPrinter, textPrinter } from "../../cells/print/column-printer.js";
import { type LineJob, lineJob, printRows } from "../../cells/print/print-rows.js";
import { type ColumnPrinter, joined, literal } from "../../cells/print/row-tile.js";
import { toBase64 } from "../../common/base64.js";
import type { WarnOnce } from "../../common/warn-once.js";
import type { WriteOptions } from "../../common/write-options.js";
import { markingEmptyRows } from "./empty-rows.js";
import { looksLikeFormula } from "./formula-guard.js";
import { type DisguisedText, findDisguisedText } from "./text-columns.js";

interface CsvStyle {
  readonly delimiter: string;
  /** The characters, apart from quotes and line ends, for which a cell is quoted. */
  readonly special: string;
  readonly formatted: boolean;
  readonly formulaGuard: boolean;
  /** The variables whose text is always quoted. */
  readonly quotes: ReadonlySet<string>;
}

export const PRINT_CSV: LineJob<CsvStyle> = /* @__PURE__ */ lineJob(
  "print-csv",
  (style, { dates, calendars, warn }) => {
    const { syntax, quoted } = delimitedSyntax(style, warn);
    const printer = (variable: Variable): ColumnPrinter =>
      style.formatted && variable.kind === "numeric"
        ? displayPrinter(variable, syntax, calendars)
        : columnPrinter(variable, style.quotes.has(variable.name) ? quoted : syntax, {
            labels: variable.valueLabels,
            date: dates.get(variable.name),
          });
    const lineEnd = literal("\n");
    return (variables) => {
      const line = joined(variables.map(printer), style.delimiter);
      return [markingEmptyRows(line, style.delimiter), lineEnd];
    };
  },
);

export function writeCsv(dataset: LazyDataset, options: WriteOptions): AsyncIterable<Uint8Array> {
  return writeDelimited(dataset, ",", options);
}

export function writeTsv(dataset: LazyDataset, options: WriteOptions): AsyncIterable<Uint8Array> {
  return writeDelimited(dataset, "\t", options);
}

async function* writeDelimited(
  dataset: LazyDataset,
  delimiter: string,
  options: WriteOptions,
): AsyncGenerator<Uint8Array> {
  const { labels = true, formatted = false, formulaGuard = true } = options;
  const mark = options.bom ? "\ufeff" : "";
  if (dataset.variables.length === 0) {
    yield new TextEncoder().encode(mark);
    return;
  }
  const disguised = await findDisguisedText(dataset, options.signal);
  // With one column there is no delimiter to find, so a reader could take any character for it.
  const special = dataset.variables.length === 1 ? ",;\t|" : delimiter;
  const style = { delimiter, special, formatted, formulaGuard, quotes: new Set(disguised.keys()) };
  const heading = (warn: WarnOnce): string => {
    const { syntax, quoted } = delimitedSyntax(style, warn);
    const marked = headingsToQuote(dataset, disguised);
    const cells = dataset.variables.map(({ name }) =>
      (marked.has(name) ? quoted : syntax).text(name),
    );
    return `${mark}${cells.join(delimiter)}\n`;
  };
  const rawDates = formatted || options.rawDates;
  yield* printRows(dataset, PRINT_CSV, style, { ...options, labels, rawDates, heading });
}

/**
 * Text that looks like numbers or dates is quoted, and so is its heading. Many programs quote every
 * heading, which says nothing, so at least one is left bare.
 */
function headingsToQuote(
  { variables }: LazyDataset,
  disguised: ReadonlyMap<string, DisguisedText>,
): Set<string> {
  const names = new Set(disguised.keys());
  if (names.size < variables.length) return names;
  const { name } = variables.find(({ name }) => !disguised.get(name)!.isEmpty) ?? variables[0]!;
  names.delete(name);
  return names;
}

function displayPrinter(
  variable: Variable & { kind: "numeric" },
  syntax: CellSyntax,
  calendars: WriteOptions["calendars"],
): ColumnPrinter {
  const display = variableFormatter(variable, { calendars, pad: "none" });
  const texts = Array.from({ length: variable.length }, (_, row) => {
    const value = variable.get(row);
    return syntax.text(variable.valueLabels.get(value) || display(value));
  });
  return textPrinter(texts);
}

/** The usual syntax, and one that quotes all text but the empty. */
function delimitedSyntax(
  { special: delimiters, formulaGuard }: CsvStyle,
  warn: WarnOnce,
): { syntax: CellSyntax; quoted: CellSyntax } {
  const needsQuotes = new RegExp(`["\r\n${delimiters}]`);
  const warnOnce = (code: string, message: string): void => warn(code, { code, message });
  const text = (cell: string): string => {
    if (formulaGuard && looksLikeFormula(cell)) {
      const example = JSON.stringify(cell.slice(0, 40));
      warnOnce(
        "formula-guarded",
        "Text that a spreadsheet would run as a formula, " +
          `such as ${example}, was given a leading apostrophe.`,
      );
      cell = `'${cell}`;
    }
    return needsQuotes.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  };
  const syntax: CellSyntax = {
    quote: "",
    special: specialBytes(`"\r\n${delimiters}`, "=+-@ \t\v\f"),
    text,
    binary(bytes) {
      warnOnce("binary-as-base64", "A strL holds binary data, which was written in base64.");
      return text(toBase64(bytes));
    },
    nonNumber: (value) => (value === "." ? "" : value),
  };
  const quoted: CellSyntax = {
    ...syntax,
    special: new Uint8Array(256).fill(SPECIAL_ANYWHERE),
    text: (cell) => text(cell).replace(/^[^"][^]*/, '"$&"'),
  };
  return { syntax, quoted };
}
