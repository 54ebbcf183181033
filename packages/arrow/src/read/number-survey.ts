import {
  createVariableInfo,
  type DateUnit,
  dateUnit,
  isNumericType,
  type NumericType,
  type VariableInfo,
} from "@statakit/stata-types";
import { clockFormat, fitsDouble } from "@statakit/stata-types/internal";
import { FAMILIES } from "../column-type.js";
import type { ColumnContext, ColumnPlan, ColumnSurvey, Evidence } from "./column-plan.js";
import type { Storage } from "./field.js";
import { DAYS_TO_1970 } from "./periods.js";
import { type Observer, rangeOf, type Scale } from "./scale.js";
import { inUnit, TypeChoice } from "./type-choice.js";
import { type Cells, NULL, sliceOf } from "./values.js";

/** A variable that the column could become. It is dropped once a date does not fit its unit. */
interface Candidate {
  readonly unit: DateUnit | undefined;
  readonly choice: TypeChoice;
  readonly isStored: boolean;
}

/** What an integer may be when nothing records its bounds. Any wider one needs a double. */
const FULL_RANGES: Partial<Record<Storage, readonly number[]>> = {
  int8: [-128, 127],
  uint8: [0, 255],
  int16: [-32_768, 32_767],
  uint16: [0, 65_535],
};
const WIDEST_RANGE = [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER];

/** Settles the variable that a column of numbers, dates or times becomes. */
export class NumberColumnSurvey implements ColumnSurvey, Observer {
  readonly needsCells: boolean;
  readonly needsAll: boolean;
  readonly #context: ColumnContext;
  readonly #scale: Scale;
  /** The best comes first, and the last takes any cells. */
  #candidates: Candidate[];
  #isAlias: boolean;
  #tooLarge = 0;
  /** The first time that is not a whole second. */
  #fraction: number | undefined;
  /** The first integer that a double would round, and the longest text of any integer. */
  #inexact: bigint | undefined;
  #longestDigits = 1;

  constructor(context: ColumnContext, scale: Scale) {
    const { field, stored, infinity } = context;
    this.#context = context;
    this.#scale = scale;
    this.#candidates = candidatesFor(context, scale);
    this.#isAlias = stored?.type === "alias" && scale.unit === undefined;
    const staysDouble = field.storage === "float64" && (!stored || stored.type === "double");
    this.needsCells = !staysDouble || infinity === "missing";
    this.needsAll =
      field.meaning.kind === "integer" && field.bounds?.every(Number.isSafeInteger) === false;
    if (scale.note) context.note(...scale.note);
  }

  note(code: string, finding: string): void {
    this.#context.note(code, finding);
  }

  tooLarge(): void {
    this.#tooLarge++;
  }

  longInteger(value: bigint): void {
    if (this.#inexact === undefined && !fitsDouble(value)) this.#inexact = value;
    this.#longestDigits = Math.max(this.#longestDigits, String(value).length);
  }

  add(cells: Cells): void {
    const scale = this.#scale;
    const numbers = sliceOf(cells.index.length);
    scale.read(cells, numbers, this);
    this.#isAlias &&= cells.index.every((at) => at === NULL);
    if (scale.unit === "tc") this.#fraction ??= firstFraction(numbers);
    if (scale.isWhole && scale.least === "byte") this.#addDigits(numbers);
    this.#candidates = this.#candidates.filter(({ unit, choice }) => {
      const converted = inUnit(numbers, scale.unit, unit);
      if (converted) choice.add(converted);
      return converted !== undefined;
    });
  }

  /** Of the integers below 2^53, only a negative one can be longer than one above. */
  #addDigits(numbers: Float64Array): void {
    if (this.#context.field.storage === "int32") return;
    const [least = 0] = rangeOf(numbers);
    if (Number.isSafeInteger(least))
      this.#longestDigits = Math.max(this.#longestDigits, String(least).length);
  }

  decide(evidence: Evidence): ColumnPlan {
    const { stored, infinity } = this.#context;
    const isSure = evidence === "all" || !this.needsCells;
    if (isSure && this.#tooLarge > 0 && infinity === "missing") {
      const finding = `holds numbers too large for Stata, ${this.#tooLarge} in all`;
      this.note("made-missing", `${finding}. They became missing`);
    }
    if (this.#inexact !== undefined) return this.#asDigits(isSure);
    if (stored && this.#isAlias) {
      const info = createVariableInfo(stored, "alias");
      return {
        info,
        isRestored: true,
        isEstimate: evidence === "sample",
        method: { kind: "alias" },
      };
    }
    const { unit, choice, isStored } = this.#candidates[0]!;
    const isVouchedFor = isSure || (isStored && evidence === "stored");
    const isBounded = isVouchedFor || this.#allowForUnseen(choice, unit);
    const info = isStored
      ? createVariableInfo(stored!, choice.type)
      : this.#plainInfo(choice.type, unit);
    return {
      info,
      isRestored: isStored,
      isEstimate: !isBounded,
      method: { kind: "numbers", unit, isSure },
    };
  }

  /** Widens a choice for the rows that were not seen, and says whether it is then the exact one. */
  #allowForUnseen(choice: TypeChoice, unit: DateUnit | undefined): boolean {
    const { storage, meaning, bounds } = this.#context.field;
    const scale = this.#scale;
    if (meaning.kind === "date" && bounds && unit === scale.unit && unit === "td")
      choice.addRange(bounds.map((days) => days + DAYS_TO_1970));
    if (scale.unit !== undefined) return scale.unit !== "tc" || this.#fraction !== undefined;
    if (!scale.isWhole || meaning.kind === "boolean") return true;
    choice.addRange(bounds ?? FULL_RANGES[storage] ?? WIDEST_RANGE);
    return bounds !== undefined;
  }

  #plainInfo(type: NumericType, unit: DateUnit | undefined): VariableInfo {
    const { name, label, meaning } = this.#context.field;
    const { least, init } = this.#scale;
    let format = unit && `%${unit}`;
    if (unit === "tc") {
      const example = Float64Array.of(this.#fraction ?? 0);
      format = clockFormat(example, meaning.kind === "time" ? "HH:MM:SS" : "");
    }
    // The default format would show a long identifier in exponent form.
    if (type === "double" && least === "byte") format = "%20.0g";
    return createVariableInfo({ name, label, format, ...init }, type);
  }

  #asDigits(isSure: boolean): ColumnPlan {
    const { name, label } = this.#context.field;
    const finding = `became text, because it holds ${this.#inexact}, which a double would round`;
    this.note("integer-kept-as-text", finding);
    const type = `str${this.#longestDigits}` as const;
    return {
      info: createVariableInfo({ name, label }, type),
      isRestored: false,
      isEstimate: !isSure,
      method: { kind: "digits" },
    };
  }
}

function firstFraction(clocks: Float64Array): number | undefined {
  for (let row = 0; row < clocks.length; row++) {
    const seconds = clocks[row]! / 1000;
    if (Math.floor(seconds) * 1000 < clocks[row]!) return clocks[row];
  }
  return undefined;
}

function candidatesFor({ field, stored }: ColumnContext, scale: Scale): Candidate[] {
  const candidate = (least: NumericType, unit?: DateUnit, isStored = false): Candidate => ({
    unit,
    choice: new TypeChoice(least, scale),
    isStored,
  });
  const candidates: Candidate[] = [];
  const family = scale.unit === undefined ? "number" : "moment";
  if (stored && isNumericType(stored.type) && FAMILIES[stored.arrowType] === family) {
    const unit = scale.unit && dateUnit(stored.format);
    if (unit === scale.unit) return [candidate(stored.type, unit, true)];
    if (unit) candidates.push(candidate(stored.type, unit, true));
  }
  // A date that is stored in milliseconds may have a time of day after all.
  if (field.meaning.kind === "date" && scale.unit === "tc")
    candidates.push(candidate("long", "td"));
  return [...candidates, candidate(scale.least, scale.unit)];
}
