import type { LazyDataset } from "@statakit/stata-types";
import { ByteBuffer } from "./byte-buffer.js";
import { cellPrinter } from "./cell-printer.js";
import { findDateColumns } from "./date-columns.js";
import { jsonSyntax } from "./json-syntax.js";
import type { WriteOptions } from "./options.js";

/** One JSON object a line, for each row. */
export async function* writeNdjson(dataset: LazyDataset, options: WriteOptions): AsyncGenerator<Uint8Array> {
  const { labels = false, signal, onProgress } = options;
  const syntax = jsonSyntax();
  const dates = await findDateColumns(dataset, options);
  const encoder = new TextEncoder();
  const keys = dataset.variables.map(({ name }, i) => encoder.encode(`${i > 0 ? "," : ""}${JSON.stringify(name)}:`));
  const out = new ByteBuffer();
  for await (const batch of dataset.batches({ signal, onProgress, reuse: true })) {
    const printers = batch.variables.map((variable) =>
      cellPrinter(out, variable, syntax, {
        labels: labels ? variable.valueLabels : undefined,
        date: dates.get(variable.name),
      }),
    );
    for (let row = 0; row < batch.rowCount; row++) {
      out.text("{");
      for (let column = 0; column < printers.length; column++) {
        out.append(keys[column]!);
        printers[column]!(row);
      }
      out.text("}\n");
      if (out.full) yield out.take();
    }
  }
  yield out.take();
}
