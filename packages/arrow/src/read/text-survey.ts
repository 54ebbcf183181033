import { isUtf8 } from "@statakit/binary-io";
import {
  createVariableInfo,
  isNumericType,
  MAX_STRING_WIDTH,
  numericColumn,
  smallestType,
  type StorageType,
  storageWidth,
  type VariableInfo,
} from "@statakit/stata-types";
import { FAMILIES } from "../column-type.js";
import { CategoryOrder } from "./categories.js";
import type {
  Codes,
  ColumnContext,
  ColumnPlan,
  ColumnSurvey,
  Evidence,
  StoredVariable,
} from "./column-plan.js";
import { CellDecoder, isPlainText, UUID_LENGTH } from "./text-cells.js";
import { type Cells, NULL, type Values } from "./values.js";

/** Settles the variable that a column of text or bytes becomes. */
export class TextColumnSurvey implements ColumnSurvey {
  readonly needsCells = true;
  readonly needsAll: boolean;
  readonly #context: ColumnContext;
  readonly #decoder: CellDecoder;
  readonly #order: CategoryOrder | undefined;
  /** The stored variable, for as long as the cells are text and it is a string. */
  readonly #storedText: StoredVariable | undefined;
  /** The codes of a stored variable that was written as its labels, while every cell is one. */
  #storedCodes: Codes | undefined;
  /** A dictionary whose entries are all plain text. */
  #plainDictionary: Values | undefined;
  #lastDictionary: Values | undefined;
  #longest = 1;
  #outgrowsStored = false;
  #hasBinary = false;
  #rows = 0;
  #bytes = 0;

  constructor(context: ColumnContext) {
    const { field, stored } = context;
    this.#context = context;
    this.#decoder = new CellDecoder(field);
    const isString = stored?.type.startsWith("str") && FAMILIES[stored.arrowType] === "text";
    this.#storedText = isString ? stored : undefined;
    this.#storedCodes = stored && storedCodes(stored);
    if (field.isOrdered && !isString) this.#order = new CategoryOrder(field);
    this.needsAll = this.#order !== undefined && this.#storedCodes === undefined;
  }

  add(cells: Cells): void {
    const { values, index } = cells;
    this.#order?.add(cells);
    const codes = this.#storedCodes;
    const isCode = (at: number): boolean =>
      at === NULL || codes!.has(this.#decoder.cell(values, at) as string);
    if (codes && !index.every(isCode)) this.#storedCodes = undefined;
    this.#rows += index.length;
    if (this.#context.field.meaning.kind !== "uuid") this.#measure(cells);
    else if (index.some((at) => at !== NULL)) this.#longest = UUID_LENGTH;
  }

  #measure({ values, index }: Cells): void {
    const { bytes, starts, ends } = values;
    const isPlain = this.#isPlainDictionary(values);
    const stored = this.#storedText;
    const storedWidth = stored && stored.type !== "strL" ? storageWidth(stored.type) : Infinity;
    let longest = this.#longest;
    let total = 0;
    for (let row = 0; row < index.length; row++) {
      const at = index[row]!;
      if (at === NULL) continue;
      const length = ends[at]! - starts[at]!;
      total += length;
      if (length > longest) longest = length;
      if (!isPlain && !isPlainText(bytes, starts[at]!, ends[at]!)) this.#addBinary(values, at);
      // The stored width counts bytes in the original file's encoding, which is not known here. So
      // it is compared with the count of characters.
      if (length > storedWidth && this.#decoder.cell(values, at).length > storedWidth)
        this.#outgrowsStored = true;
    }
    this.#longest = longest;
    this.#bytes += total;
  }

  #isPlainDictionary(values: Values): boolean {
    if (values.isDictionary && values !== this.#lastDictionary) {
      const { bytes, starts, ends, count } = values;
      this.#lastDictionary = values;
      const isPlain = (end: number, at: number): boolean => isPlainText(bytes, starts[at]!, end);
      if (ends.subarray(0, count).every(isPlain)) this.#plainDictionary = values;
    }
    return values === this.#plainDictionary;
  }

  #addBinary({ bytes, starts, ends }: Values, at: number): void {
    const { field, note } = this.#context;
    this.#hasBinary = true;
    if (field.meaning.kind === "bytes" && field.meaning.isText) {
      if (isUtf8(bytes, starts[at], ends[at])) return;
      note("text-kept-as-bytes", "has text that is not UTF-8. Those cells were kept as bytes");
    }
  }

  decide(evidence: Evidence): ColumnPlan {
    const { field, stored } = this.#context;
    if (stored && this.#storedCodes) {
      const plan = asCodes(createVariableInfo(stored, stored.type), this.#storedCodes);
      return { ...plan, isRestored: true, isEstimate: evidence === "sample" };
    }
    const categories = this.#categories();
    if (categories) return categories;
    const storedText = this.#storedText;
    const { name, label } = field;
    const info = createVariableInfo(storedText ?? { name, label }, this.#type());
    const isVouchedFor = evidence === "all" || (evidence === "stored" && storedText !== undefined);
    return {
      info,
      isRestored: storedText !== undefined,
      isEstimate: !isVouchedFor && info.type !== "strL",
      cellBytes: info.type === "strL" ? this.#bytes / Math.max(this.#rows, 1) : undefined,
      method: { kind: "text", isSure: evidence === "all" },
    };
  }

  #type(): StorageType {
    const stored = this.#storedText;
    if (this.#hasBinary) return "strL";
    if (stored && !this.#outgrowsStored) return stored.type;
    return this.#longest > MAX_STRING_WIDTH ? "strL" : `str${this.#longest}`;
  }

  /** Codes count from 1, as those of Stata's `encode` do. */
  #categories(): ColumnPlan | undefined {
    const { field, note } = this.#context;
    const order = this.#order?.decide();
    if (order === undefined) return undefined;
    if ("obstacle" in order) {
      note(
        "categories-as-text",
        `holds ordered categories, but stays text, since ${order.obstacle}`,
      );
      return undefined;
    }
    const { categories, isCertain } = order;
    if (categories.length === 0) return undefined;
    if (!isCertain) {
      const finding = "holds ordered categories, but no part of the file lists them all";
      note("category-order", `${finding}. Check the order of its value labels`);
    }
    const { name, label } = field;
    const valueLabels = new Map(categories.map((category, i) => [i + 1, category]));
    const init = { name, label, valueLabels, valueLabelName: name };
    const codes = new Map(categories.map((category, i) => [category, i + 1]));
    return asCodes(createVariableInfo(init, smallestType([categories.length])), codes);
  }
}

function asCodes(info: VariableInfo, codes: Codes): ColumnPlan {
  return { info, isRestored: false, isEstimate: false, method: { kind: "codes", codes } };
}

function storedCodes({ type, categories }: StoredVariable): Codes | undefined {
  if (!categories || !isNumericType(type)) return undefined;
  try {
    numericColumn([...categories.values()], type);
    return categories;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
