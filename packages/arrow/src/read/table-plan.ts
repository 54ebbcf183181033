// What is settled about a whole table, whether it is in memory or in a file.
import {
  createDatasetInfo,
  type DatasetInfo,
  distinctNames,
  type Warning,
} from "@statakit/stata-types";
import { type Metadata, METADATA_KEY, metadataFromJson } from "../metadata.js";
import type { ColumnOptions, ColumnPlan } from "./column-plan.js";
import type { Field } from "./field.js";
import { applyPandas, PANDAS_KEY } from "./pandas.js";
import { ignored, TableColumn } from "./table-column.js";
import type { TagCheck, Tags } from "./tags.js";

export interface TableSchema {
  readonly fields: readonly Field[];
  /** The keys and values of the schema or the footer. */
  readonly metadata: ReadonlyMap<string, string>;
  readonly rowCount: number;
}

export interface PlanOptions extends ColumnOptions {
  /** The label for a column of this name, where our metadata does not describe it. */
  readonly labelOf?: (name: string) => string;
}

export class TablePlan {
  readonly warnings: Warning[] = [];
  readonly columns: readonly TableColumn[];
  readonly rowCount: number;
  readonly #metadata: Metadata | undefined;

  constructor(schema: TableSchema, options: PlanOptions) {
    const { warnings } = this;
    const metadata = readMetadata(schema.metadata.get(METADATA_KEY), warnings);
    const pandas = schema.metadata.get(PANDAS_KEY);
    const { fields, index } = applyPandas(pandas, schema.fields, schema.rowCount, warnings);
    const sources = [
      ...(index ? [{ field: index.field, origin: index }] : []),
      ...fields.map((field, origin) => ({ field, origin })),
    ];
    const names = distinctNames(sources.map(({ field }) => field.name));
    const stored = new Map(metadata?.variables.map((variable) => [variable.name, variable]));
    this.columns = sources.map(({ field, origin }, position) => {
      const name = names[position]!;
      if (name !== field.name) {
        const message = `A second column named "${field.name}" became "${name}".`;
        warnings.push({ code: "renamed-variable", message });
      }
      const label = options.labelOf?.(field.name);
      return new TableColumn(
        { ...field, name, label },
        origin,
        stored.get(name),
        options,
        warnings,
      );
    });
    const hadNoColumns = metadata && sources.length === 0 && stored.size === 0;
    this.rowCount = hadNoColumns ? metadata.rowCount : schema.rowCount;
    this.#metadata = metadata;
  }

  /** Whether the table has as many rows as when our metadata was written. */
  get hasStoredRows(): boolean {
    return this.#metadata?.rowCount === this.rowCount;
  }

  /** The columns that our metadata describes, if any of them had `.a` to `.z`. */
  get checkedForTags(): TableColumn[] {
    const described = this.columns.filter(({ stored, isNested }) => stored && !isNested);
    return described.some(({ stored }) => stored!.missing) ? described : [];
  }

  /** The tags that come back. It warns of those that do not. */
  tagsFrom(check: TagCheck): Map<string, Tags> {
    const tags = check.finish(this.#metadata!.rowCount);
    const lost = this.columns.filter(({ stored }) => stored?.missing && !tags.has(stored.name));
    if (lost.length > 0) {
      const others = lost.length > 1 ? ` and ${lost.length - 1} more` : "";
      const reason =
        "the rows have changed since it was written. They are plain missing values now";
      this.warnings.push(ignored(`for .a to .z in "${lost[0]!.field.name}"${others}`, reason));
    }
    return tags;
  }

  /** The positions of the leading sort keys that remain. */
  get sortKeys(): number[] {
    const positions = [...new Set(this.#metadata?.sortedBy)].map((name) =>
      this.columns.findIndex(({ field, isNested }) => field.name === name && !isNested),
    );
    const gone = positions.indexOf(-1);
    return gone < 0 ? positions : positions.slice(0, gone);
  }

  /** `isSorted` is undefined if the order was not checked. */
  info(plans: readonly ColumnPlan[], isSorted: boolean | undefined): DatasetInfo {
    const { rowCount, warnings } = this;
    const keys = this.sortKeys.map((position) => this.columns[position]!.field.name);
    if (isSorted === false)
      warnings.push(ignored("for the sort order", `the rows are not sorted by ${keys.join(" ")}`));
    const variables = plans.map(({ info }) => info);
    const sortedBy = isSorted ? keys : [];
    return createDatasetInfo({ ...this.#metadata, rowCount, variables, sortedBy, warnings });
  }
}

function readMetadata(json: string | undefined, warnings: Warning[]): Metadata | undefined {
  try {
    return json === undefined ? undefined : metadataFromJson(json);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    warnings.push(ignored("in the file", `it cannot be read (${error.message})`));
    return undefined;
  }
}
