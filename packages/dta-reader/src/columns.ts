import {
  aliasColumn,
  type Column,
  createVariable,
  isNumericType,
  type NumericArray,
  type NumericType,
  rawNumericColumn,
  rawStringColumn,
  type StorageType,
  stringColumn,
  TextSurvey,
  type Variable,
  type VariableInfo,
} from "@statakit/stata-types";
import { readsAsUtf8 } from "@statakit/stata-types/internal";
import { surveyStrls } from "./cell-scan.js";
import type { FileText } from "./file-text.js";
import { modernize } from "./old-numbers.js";
import type { StoredFile } from "./stored-file.js";
import type { StoredCells } from "./stored-rows.js";
import type { StrlValues } from "./strl-cells.js";

interface ColumnRequest {
  readonly file: StoredFile;
  readonly text: FileText;
  /** The position of each variable in the file. */
  readonly positions: readonly number[];
  /** Their metadata. An old integer's type may be wider here than in the file. */
  readonly variables: readonly VariableInfo[];
  /** Fills a survey with the file's text. Called only if these cells need an encoding chosen. */
  readonly showText: (survey: TextSurvey) => Promise<void>;
  /** The last batch's. One whose memory was filled again is kept, which matters in a wide table. */
  readonly spent?: readonly Variable[];
}

/** Interprets stored cells. */
export async function toVariables(cells: StoredCells, request: ColumnRequest): Promise<Variable[]> {
  const { file, text, positions, variables, spent } = request;
  const survey = new TextSurvey(true);
  const kinds = positions.map((position, i) => {
    const { type, width } = file.variables[position]!;
    return /^str\d/.test(type) ? survey.addCells(cells.arrays[i] as Uint8Array, width) : "ascii";
  });
  surveyStrls(cells.strls, survey);
  if (!text.isSettledFor(survey.found)) await text.settle(request.showText);

  const strls = decodeStrls(cells.strls, text);
  let strlsUsed = 0;
  const columnOf = (type: StorageType, i: number): Column => {
    if (type === "alias") return aliasColumn(cells.end - cells.start);
    if (type === "strL") return stringColumn(strls[strlsUsed++] ?? [], type);
    if (isNumericType(type)) {
      const stored = cells.arrays[i] as NumericArray;
      if (file.release.extendedMissing) return rawNumericColumn(type, stored);
      const storedType = file.variables[positions[i]!]!.type as NumericType;
      return rawNumericColumn(type, modernize(stored, storedType, type, file.release));
    }
    const bytes = cells.arrays[i] as Uint8Array;
    if (readsAsUtf8(kinds[i]!, text.encoding)) return rawStringColumn(type, bytes);
    // Other text is decoded now, so that a warning about it comes with the read.
    return stringColumn(rawStringColumn(type, bytes, text.decode).toArray(), type);
  };
  return variables.map((info, i) => {
    const last = spent?.[i];
    const isRefilled = last?.kind === "numeric" && last.raw === cells.arrays[i];
    return isRefilled && file.release.extendedMissing
      ? last
      : createVariable(info, columnOf(info.type, i));
  });
}

function decodeStrls(runs: readonly StrlValues[], text: FileText): (string | Uint8Array)[][] {
  const decoded: (string | Uint8Array)[][] = [];
  for (const { values, columns } of runs) {
    const cells = values.map((value) => (value.includes(0) ? value.slice() : text.decode(value)));
    columns.forEach((slots, i) => {
      const column = decoded[i] ?? [];
      decoded[i] = column;
      for (const slot of slots) column.push(cells[slot]!);
    });
  }
  return decoded;
}
