import { createVariableInfo, ReadError, type Warning } from "@statakit/stata-types";
import type {
  ColumnBuilder,
  ColumnContext,
  ColumnOptions,
  ColumnPlan,
  ColumnSurvey,
  Evidence,
  NewColumn,
  StoredVariable,
} from "./column-plan.js";
import type { Field } from "./field.js";
import { aliasBuilder, digitsBuilder, numberBuilder } from "./number-builders.js";
import { NumberColumnSurvey } from "./number-survey.js";
import type { RangeIndex } from "./pandas.js";
import { type Scale, scaleOf } from "./scale.js";
import { codesBuilder, textBuilder } from "./text-builders.js";
import { TextColumnSurvey } from "./text-survey.js";

/** A column's plan, and all that is to be said of it. */
export interface Decision {
  readonly plan: ColumnPlan;
  readonly warnings: readonly Warning[];
}

const FLAT_ONLY = "A Stata variable holds one number or string in each row";

/** One column, from its survey to its rows. */
export class TableColumn implements ColumnContext {
  readonly infinity: ColumnOptions["infinity"];
  readonly survey: ColumnSurvey;
  readonly #scale: Scale | undefined;
  readonly #warnings: Warning[];
  /** Warnings wait here until the column is known to be wanted. */
  #held: Warning[] | undefined = [];
  readonly #codes = new Set<string>();

  constructor(
    readonly field: Field,
    /** Its position among the schema's fields, or the range that it stands for. */
    readonly origin: number | RangeIndex,
    readonly stored: StoredVariable | undefined,
    { infinity }: ColumnOptions,
    warnings: Warning[],
  ) {
    this.infinity = infinity;
    this.#warnings = warnings;
    const { meaning, doubt } = field;
    const scale = scaleOf(field);
    this.#scale = scale;
    if (meaning.kind === "nested") this.survey = refusal(this, meaning.finding);
    else this.survey = scale ? new NumberColumnSurvey(this, scale) : new TextColumnSurvey(this);
    if (doubt && meaning.kind !== "nested")
      this.note("unknown-type", `${doubt}. Its values were read as they are stored`);
  }

  get isNested(): boolean {
    return this.field.meaning.kind === "nested";
  }

  readonly note = (code: string, finding: string): void => {
    if (this.#codes.has(code)) return;
    this.#codes.add(code);
    this.#warn({ code, message: `"${this.field.name}" ${finding}.` });
  };

  #warn(warning: Warning): void {
    (this.#held ?? this.#warnings).push(warning);
  }

  /** Lets its warnings be seen, now and from now on. */
  reveal(): void {
    this.#warnings.push(...(this.#held ?? []));
    this.#held = undefined;
  }

  decide(evidence: Evidence): ColumnPlan {
    const plan = this.survey.decide(evidence);
    if (this.stored && !plan.isRestored)
      this.#warn(ignored(`of "${this.field.name}"`, "its values are now of another kind"));
    return plan;
  }

  /** As `decide`, for a column that has seen every row on behalf of another thread's. */
  decision(): Decision {
    return { plan: this.decide("all"), warnings: this.#held! };
  }

  /** In place of `decide`, takes what another thread found. */
  adopt({ plan, warnings }: Decision): ColumnPlan {
    this.#held = [...warnings];
    for (const { code } of warnings) this.#codes.add(code);
    return plan;
  }

  start({ info, method }: ColumnPlan, rows: NewColumn): ColumnBuilder {
    switch (method.kind) {
      case "numbers":
        return numberBuilder(
          this,
          this.#scale!,
          { info, unit: method.unit, isSure: method.isSure },
          rows,
        );
      case "text":
        return textBuilder(this.field, info, method.isSure, rows);
      case "codes":
        return codesBuilder(this.field, info, method.codes, rows.length);
      case "digits":
        return digitsBuilder(this, info, rows.length);
      case "alias":
        return aliasBuilder(info, rows.length);
      case "refusal":
        throw new ReadError("unsupported", method.message);
    }
  }
}

/** A nested column is listed like any other, so that the others can be chosen, but is not read. */
function refusal({ field, note }: ColumnContext, finding: string): ColumnSurvey {
  const advice = "so flatten the column, or leave it out with --columns";
  note("unreadable-column", `${finding}, and cannot be read. ${FLAT_ONLY}, ${advice}`);
  const plan: ColumnPlan = {
    info: createVariableInfo({ name: field.name, label: field.label }, "strL"),
    isRestored: false,
    isEstimate: false,
    method: {
      kind: "refusal",
      message: `The column "${field.name}" ${finding}. ${FLAT_ONLY}, ${advice}.`,
    },
  };
  return { needsCells: false, needsAll: false, add() {}, decide: () => plan };
}

export function ignored(subject: string, reason: string): Warning {
  return {
    code: "metadata-ignored",
    message: `Stata's metadata ${subject} was ignored, because ${reason}.`,
  };
}
