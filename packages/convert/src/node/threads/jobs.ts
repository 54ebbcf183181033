import type { JobTable } from "./serve.js";

/** Every job of this package. */
export const CONVERT_JOBS: JobTable = {
  "print-csv": async () => (await import("../../formats/csv/write.js")).PRINT_CSV,
  "print-ndjson": async () => (await import("../../formats/json/write-lines.js")).PRINT_NDJSON,
  "survey-csv": async () => (await import("../../formats/csv/shared-survey.js")).SURVEY_CSV,
  "fill-csv": async () => (await import("../../formats/csv/surveyed-text.js")).FILL_CSV,
  "read-parquet": async () => (await import("../../formats/parquet/read.js")).READ_PARQUET,
  "encode-parquet": async () =>
    (await import("../../formats/parquet/encode-groups.js")).ENCODE_PARQUET,
};
