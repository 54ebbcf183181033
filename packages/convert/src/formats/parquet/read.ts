import type { ByteSource } from "@statakit/binary-io";
import type { Contents } from "../../common/contents.js";
import type { OpenOptions } from "../../common/open-options.js";
import { openColumns } from "../columnar/open-columns.js";
import { type ColumnJob, columnJob, sharedColumns } from "../columnar/shared-columns.js";
import { parquetSource } from "./source.js";

export const READ_PARQUET: ColumnJob = /* @__PURE__ */ columnJob("read-parquet", parquetSource);

/** Opens a Parquet file, to be read a page at a time and only for the columns that are asked for. */
export async function readParquet(source: ByteSource, options: OpenOptions): Promise<Contents> {
  const table = await parquetSource(source, options.signal);
  const shared = sharedColumns(READ_PARQUET, source, table, options);
  return { format: "parquet", datasets: [await openColumns(table, options, shared)] };
}
