import type { FormatOptions } from "@statakit/display-formats";
import type { WriteDtaOptions } from "@statakit/dta-writer";
import type { Progress, Warning } from "@statakit/stata-types";
import type { Threads } from "./threads/job.js";

/** Each option names the formats that it applies to. The others ignore it. */
export interface WriteOptions {
  /**
   * Value labels in place of their codes. On by default in CSV, TSV and xlsx, and off in NDJSON,
   * Arrow and Parquet. The last two then have dictionary columns.
   */
  readonly labels?: boolean;
  /**
   * All but .dta and JSON: makes each column all numbers or all labels. `.a` to `.z` are blank or
   * null, and labels apply only where every value has one.
   */
  readonly keepNumeric?: boolean;
  /** CSV, TSV, xlsx, NDJSON: dates as the numbers that Stata stores. */
  readonly rawDates?: boolean;
  /** CSV, TSV: every cell as Stata displays it, which rounds. */
  readonly formatted?: boolean;
  /** CSV, TSV, xlsx, NDJSON: business calendars by name, for `%tb` dates. */
  readonly calendars?: FormatOptions["calendars"];
  /**
   * CSV, TSV: an apostrophe before text that a spreadsheet would run as a formula. On by default.
   */
  readonly formulaGuard?: boolean;
  /** CSV, TSV: the byte-order mark by which Excel knows UTF-8. */
  readonly bom?: boolean;
  /** .dta: the options of `@statakit/dta-writer`. */
  readonly dta?: Omit<WriteDtaOptions, "onWarning">;
  /**
   * Lets a piece from `streamDatasets` be overwritten once two more have been asked for, which is
   * faster.
   */
  readonly reuse?: boolean;
  /** From `workerThreads`, in `@statakit/convert/node`. They share the work of writing a large CSV, NDJSON or Parquet file. */
  readonly threads?: Threads;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Told of everything that the target could not hold as it was. */
  readonly onWarning?: (warning: Warning) => void;
}
