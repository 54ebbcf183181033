// A column is read in two steps. A survey of its cells settles what variable it becomes, and that
// plan is then enough to build any run of its rows.
import {
  type Column,
  type DateUnit,
  type Missing,
  ReadError,
  type VariableInfo,
} from "@statakit/stata-types";
import type { Metadata } from "../metadata.js";
import type { Field } from "./field.js";
import type { Cells } from "./values.js";

export interface ColumnOptions {
  /**
   * Stata has no place for +Infinity or a number from 2^1023 up. It is an error, or else missing
   * with a warning.
   */
  readonly infinity?: "refuse" | "missing";
}

export type StoredVariable = Metadata["variables"][number];

export interface ColumnContext extends ColumnOptions {
  /** Its name is the variable's, and so is distinct. */
  readonly field: Field;
  /** What our metadata says of a variable of that name. */
  readonly stored: StoredVariable | undefined;
  /** Warns, once for each code. `finding` follows the column's name. */
  note(code: string, finding: string): void;
}

/**
 * What a survey was shown: every row, or only the first ones. With `stored`, there is no sign that
 * the table has changed since our metadata was written, so that answers for the other rows.
 */
export type Evidence = "all" | "sample" | "stored";

export interface ColumnSurvey {
  /** Whether the cells can change the plan or its warnings. */
  readonly needsCells: boolean;
  /** Whether a sample would too often mislead. */
  readonly needsAll: boolean;
  add(cells: Cells): void;
  decide(evidence: Evidence): ColumnPlan;
}

/** It is plain data, so it can go to another thread. */
export interface ColumnPlan {
  readonly info: VariableInfo;
  /** Whether it is the variable that our metadata describes. */
  readonly isRestored: boolean;
  /** Whether rows that were not surveyed might have changed it. */
  readonly isEstimate: boolean;
  /** About how much memory a cell takes, where its type does not say. */
  readonly cellBytes?: number;
  readonly method: Method;
}

/** How the cells become a variable's. `isSure` says that every cell is known to fit its type. */
export type Method =
  /** `unit` is what the variable counts, if it is a date or a time. */
  | { readonly kind: "numbers"; readonly unit: DateUnit | undefined; readonly isSure: boolean }
  | { readonly kind: "text"; readonly isSure: boolean }
  | { readonly kind: "codes"; readonly codes: Codes }
  | { readonly kind: "digits" | "alias" }
  | { readonly kind: "refusal"; readonly message: string };

export type Codes = ReadonlyMap<string, number | Missing>;

export interface NewColumn {
  readonly length: number;
  /** The table's row that is its first. */
  readonly firstRow: number;
  /** An earlier column of this plan, at least as long, whose memory it may take over. */
  readonly spent?: Column;
}

export interface ColumnBuilder {
  /** Takes at most `SLICE_ROWS` rows, which go at row `at` of the column. It keeps nothing of them. */
  add(cells: Cells, at: number): void;
  finish(): Column;
}

/** The error for a cell that an estimated type cannot hold. */
export function outgrown({ name, type }: VariableInfo): ReadError {
  return new ReadError(
    "unsupported",
    `"${name}" was taken for ${type} from the file's footer and first rows, but a later row does ` +
      "not fit that type. Convert the file to .dta, which looks at every row, and open that.",
  );
}
