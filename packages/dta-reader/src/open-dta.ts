import { type ByteInput, ReadError, toByteSource } from "@statakit/binary-io";
import {
  batchSize,
  createDatasetInfo,
  type Dataset,
  type LazyDataset,
  type ReadOptions,
  type ResolvedSelection,
  resolveSelection,
  type StorageType,
  type TextOptions,
  type TextSurvey,
} from "@statakit/stata-types";
import { sampleOf, scanCells } from "./cell-scan.js";
import { toVariables } from "./columns.js";
import { FileText } from "./file-text.js";
import { decodeMetadata, surveyMetadata } from "./metadata.js";
import { OLD_INTEGERS } from "./old-numbers.js";
import { readStoredFile, type StoredFile } from "./stored-file.js";
import { type StoredCells, StoredRows, type Stretch } from "./stored-rows.js";
import { warningList } from "./warning-list.js";

/** What a .dta says of itself, beyond its dataset. */
export interface DtaFacts {
  /** The format's number, from 102 to 121. */
  readonly release: number;
  readonly byteOrder: "little" | "big";
  /**
   * The encoding that its text is read in. It is "utf-8" for as long as all the text met is ASCII.
   */
  readonly encoding: string;
  /** The languages that it has labels in. Most files have only "default". */
  readonly languages: readonly string[];
  /** The language of the labels given here. */
  readonly language: string;
}

/**
 * An open .dta. Its `warnings` grow when a read meets something new, and each read carries those so
 * far.
 */
export interface DtaFile extends LazyDataset, DtaFacts {}

export interface OpenDtaOptions extends TextOptions {
  /** The language of the labels. By default, the one that was current when the file was saved. */
  readonly language?: string;
  /**
   * Looks at cells on opening, for what an old file's metadata does not say: the encoding up to
   * format 117, and up to 111 whether an integer needs a wider type. "sample" looks at a few
   * megabytes. By default no row is touched.
   */
  readonly scan?: "all" | "sample";
  /** Aborts the opening. Each read takes a signal of its own. */
  readonly signal?: AbortSignal;
}

export interface ReadDtaOptions extends Omit<OpenDtaOptions, "scan">, ReadOptions {}

/** Reads a .dta's metadata. Its cells are read on request. */
export function openDta(source: ByteInput, options: OpenDtaOptions = {}): Promise<DtaFile> {
  return openNamedDta(source, "", options);
}

/** As `openDta`, for a frame of a set, which has a name. */
export async function openNamedDta(
  source: ByteInput,
  name: string,
  options: OpenDtaOptions,
): Promise<DtaFile> {
  const { scan } = options;
  if (scan !== undefined && scan !== "all" && scan !== "sample") {
    throw new ReadError("invalid-option", `scan must be "all" or "sample", not ${String(scan)}.`);
  }
  const file = await readStoredFile(toByteSource(source), options.signal);
  if (scan === undefined) return open(file, name, options, []);
  const scanned = scan === "all" ? [{ start: 0, end: file.rowCount }] : sampleOf(file);
  return open(file, name, options, scanned);
}

/** Reads a .dta, or some of its columns and rows, into memory. */
export async function readDta(
  source: ByteInput,
  options: ReadDtaOptions = {},
): Promise<Dataset & DtaFacts> {
  const file = await readStoredFile(toByteSource(source), options.signal);
  const bare = createDatasetInfo({ rowCount: file.rowCount, variables: [] });
  const rows = resolveSelection(bare, { rows: options.rows });
  const opened = await open(file, "", options, sampleOf(file, rows));
  const dataset = await opened.read(options);
  const { release, byteOrder, encoding, languages, language } = opened;
  return { ...dataset, release, byteOrder, encoding, languages, language };
}

async function open(
  file: StoredFile,
  name: string,
  options: OpenDtaOptions,
  scanned: readonly Stretch[],
): Promise<DtaFile> {
  const { warnings, warn } = warningList();
  file.warnings.forEach(warn);
  const rows = new StoredRows(file, warn);
  const text = new FileText(file.release.unicode, options, warn);
  const types = await settle(file, rows, text, scanned, options.signal);
  const info = {
    ...decodeMetadata(file, { types, decode: text.decode, language: options.language, warn }),
    name,
  };

  const toDataset = async (
    cells: StoredCells,
    chosen: ResolvedSelection,
    signal?: AbortSignal,
    last?: Dataset,
  ): Promise<Dataset> => {
    const showText = (survey: TextSurvey): Promise<void> =>
      scanCells(file, rows, { stretches: sampleOf(file, chosen), survey, signal });
    const request = {
      file,
      text,
      positions: chosen.columns,
      variables: chosen.info.variables,
      showText,
      spent: last?.variables,
    };
    return {
      ...chosen.info,
      rowCount: cells.end - cells.start,
      variables: await toVariables(cells, request),
      warnings: [...warnings],
    };
  };
  return {
    ...info,
    warnings,
    release: file.release.number,
    byteOrder: file.littleEndian ? "little" : "big",
    get encoding() {
      return text.encoding;
    },
    async read(request = {}) {
      const { signal, onProgress } = request;
      const chosen = resolveSelection(info, request);
      const onRows = (rowsDone: number): void =>
        onProgress?.({ rowsDone, rowCount: chosen.info.rowCount });
      return toDataset(await rows.read(chosen.columns, chosen, { signal, onRows }), chosen, signal);
    },
    async *batches(request = {}) {
      const { signal, reuse, onProgress } = request;
      const chosen = resolveSelection(info, request);
      const batchRows =
        request.batchRows === undefined ? undefined : batchSize(chosen.info, request.batchRows);
      let batch: Dataset | undefined;
      for await (const cells of rows.batches(chosen.columns, chosen, {
        signal,
        reuse,
        batchRows,
      })) {
        batch = await toDataset(cells, chosen, signal, reuse ? batch : undefined);
        yield batch;
        onProgress?.({ rowsDone: cells.end - chosen.start, rowCount: chosen.info.rowCount });
      }
    },
  };
}

/**
 * Chooses the encoding, from the metadata and the rows in `stretches`, and gives the variables'
 * types.
 */
async function settle(
  file: StoredFile,
  rows: StoredRows,
  text: FileText,
  stretches: readonly Stretch[],
  signal?: AbortSignal,
): Promise<StorageType[]> {
  await text.settle(async (survey) => {
    surveyMetadata(file, survey);
    if (!file.release.unicode || survey.found === "other")
      await scanCells(file, rows, { stretches, survey, signal });
  });
  if (file.release.extendedMissing) return file.variables.map(({ type }) => type);
  // A type cannot change between reads, so an old integer keeps its own only if every row is known
  // to fit it.
  const seesAll = file.rowCount === 0 || stretches[0]?.end === file.rowCount;
  const widened = new Set<number>();
  if (seesAll) await scanCells(file, rows, { stretches, widened, signal });
  return file.variables.map(({ type }, i) =>
    seesAll && !widened.has(i) ? type : (OLD_INTEGERS[type]?.wider ?? type),
  );
}
