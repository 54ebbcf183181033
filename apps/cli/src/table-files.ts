// The files that `extract` and `convert -o` make of one input.
import type { Pieces } from "@statakit/binary-io/node/internal";
import { OUTPUT_FORMATS, streamDatasets, type WriteOptions } from "@statakit/convert";
import { fileEndings } from "@statakit/convert/internal";
import type { DatasetInfo, Warning } from "@statakit/stata-types";
import { counted } from "@statakit/stata-types/internal";
import type { WriteFlags } from "./flags.js";
import { noTables, openInput, tablesToWrite } from "./input.js";
import type { ReadFlags } from "./read-flags.js";
import { type PartFlags, partsOf } from "./where.js";
import { type GraphJob, graphJob } from "./work-ahead.js";
import { writeOptionsOf } from "./write-options.js";

export type TableFileFlags = ReadFlags & WriteFlags & PartFlags;

/** The pieces of a file, or what makes them as they are written. */
type Content = Uint8Array[] | ((onProgress: WriteOptions["onProgress"]) => Pieces);

export interface TableFiles {
  readonly isFromGraph: boolean;
  readonly tableCount: number;
  /** `summary` is what is said of a file once it is written. */
  readonly outputs: readonly { ending: string; summary: string; content: Content }[];
  /** They are complete once every file has been made. */
  readonly warnings: readonly Warning[];
}

export async function openTableFiles(
  path: string,
  flags: TableFileFlags,
  options: WriteOptions,
): Promise<TableFiles> {
  const format = flags.to ?? "csv";
  const file = await openInput(path, flags);
  const datasets = await partsOf(await tablesToWrite(file, flags), flags);
  const warnings = datasets.length > 0 ? [] : noTables(file, flags);
  const onWarning = (warning: Warning): void => void warnings.push(warning);
  const extension = OUTPUT_FORMATS[format].extensions[0];
  const isWorkbook = flags.panels && format === "xlsx" && datasets.length > 0;
  const endings = isWorkbook ? [`-panels${extension}`] : fileEndings(datasets, extension);
  const outputs = endings.map((ending, i) => {
    const tables = isWorkbook ? datasets : [datasets[i]!];
    const title = flags.panels && tables.length === 1 ? `  ${tables[0]!.label}` : "";
    const content: Content = (onProgress) =>
      streamDatasets(tables, format, { ...options, onProgress, onWarning });
    return { ending, summary: `(${sizeOf(tables)})${title}`, content };
  });
  return {
    isFromGraph: file.format === "gph" || file.format === "serset",
    tableCount: datasets.length,
    outputs,
    get warnings() {
      return [...file.warnings, ...datasets.flatMap((dataset) => dataset.warnings), ...warnings];
    },
  };
}

export function piecesOf(content: Content, onProgress?: WriteOptions["onProgress"]): Pieces {
  return typeof content === "function" ? content(onProgress) : content;
}

/** Makes a graph's files in memory. */
export const PRINT_TABLES: GraphJob<TableFileFlags, TableFiles> = graphJob(
  "print-tables",
  async (flags) => {
    const options = writeOptionsOf(flags);
    return async (path) => {
      const files = await openTableFiles(path, flags, options);
      // Only a graph's tables are sure to be as small as its file.
      if (!files.isFromGraph) return undefined;
      const outputs = [];
      for (const output of files.outputs) {
        const content = [];
        for await (const piece of piecesOf(output.content)) content.push(piece);
        outputs.push({ ...output, content });
      }
      return { ...files, outputs };
    };
  },
);

function sizeOf(tables: readonly DatasetInfo[]): string {
  if (tables.length > 1) return counted(tables.length, "table");
  const { rowCount, variables } = tables[0]!;
  return `${counted(rowCount, "row")}, ${counted(variables.length, "variable")}`;
}
