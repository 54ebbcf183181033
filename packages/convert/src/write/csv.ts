import { variableFormatter } from "@statakit/display-formats";
import type { LazyDataset, Variable } from "@statakit/stata-types";
import { toBase64 } from "../base64.js";
import { ByteBuffer } from "./byte-buffer.js";
import { type CellPrinter, cellPrinter, type CellSyntax, specialBytes } from "./cell-printer.js";
import { type DateColumn, findDateColumns } from "./date-columns.js";
import { looksLikeFormula } from "./formula-guard.js";
import type { WriteOptions } from "./options.js";

const LINE_FEED = 10;

export async function* writeDelimited(
  dataset: LazyDataset,
  delimiter: string,
  options: WriteOptions,
): AsyncGenerator<Uint8Array> {
  const { labels = true, formatted, signal, onProgress } = options;
  const syntax = delimitedSyntax(delimiter, options);
  const dates = formatted ? new Map<string, DateColumn>() : await findDateColumns(dataset, options);
  const out = new ByteBuffer();
  const printer = (variable: Variable): CellPrinter =>
    formatted && variable.kind === "numeric"
      ? displayPrinter(out, variable, syntax, options)
      : cellPrinter(out, variable, syntax, {
          labels: labels ? variable.valueLabels : undefined,
          date: dates.get(variable.name),
        });

  if (options.bom) out.text("\ufeff");
  if (dataset.variables.length > 0) {
    out.text(`${dataset.variables.map(({ name }) => syntax.text(name)).join(delimiter)}\n`);
    for await (const batch of dataset.batches({ signal, onProgress, reuse: true })) {
      const printers = batch.variables.map(printer);
      for (let row = 0; row < batch.rowCount;) {
        row = printRows(out, printers, delimiter.charCodeAt(0), row, batch.rowCount);
        if (out.full) yield out.take();
      }
    }
  }
  yield out.take();
}

/** Prints rows until the buffer is full, and gives the next one. */
function printRows(
  out: ByteBuffer,
  printers: readonly CellPrinter[],
  delimiter: number,
  row: number,
  end: number,
): number {
  for (; row < end && !out.full; row++) {
    const start = out.length;
    printers[0]!(row);
    for (let column = 1; column < printers.length; column++) {
      out.byte(delimiter);
      printers[column]!(row);
    }
    // Readers skip a blank line, which would drop the row.
    if (out.length === start) out.text('""');
    out.byte(LINE_FEED);
  }
  return row;
}

function displayPrinter(
  out: ByteBuffer,
  variable: Variable & { kind: "numeric" },
  syntax: CellSyntax,
  { labels = true, calendars }: WriteOptions,
): CellPrinter {
  const display = variableFormatter(variable, { calendars, pad: "none" });
  return (row) => {
    const value = variable.get(row);
    out.text(syntax.text((labels && variable.valueLabels.get(value)) || display(value)));
  };
}

function delimitedSyntax(delimiter: string, { formulaGuard = true, onWarning }: WriteOptions): CellSyntax {
  const needsQuotes = new RegExp(`["\r\n${delimiter}]`);
  const reported = new Set<string>();
  const warnOnce = (code: string, message: string): void => {
    if (!reported.has(code)) onWarning?.({ code, message });
    reported.add(code);
  };
  const text = (cell: string): string => {
    if (formulaGuard && looksLikeFormula(cell)) {
      const example = JSON.stringify(cell.slice(0, 40));
      warnOnce(
        "formula-guarded",
        `Text that a spreadsheet would run as a formula, such as ${example}, was given a leading apostrophe.`,
      );
      cell = `'${cell}`;
    }
    return needsQuotes.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  };
  return {
    quote: "",
    special: specialBytes(`"\r\n${delimiter}`, "=+-@ \t\v\f"),
    text,
    binary(bytes) {
      warnOnce("binary-as-base64", "A strL holds binary data, which was written in base64.");
      return text(toBase64(bytes));
    },
    nonNumber: (value) => (value === "." ? "" : value),
  };
}
