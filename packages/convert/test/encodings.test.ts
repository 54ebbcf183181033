import { textDecoder } from "@statakit/binary-io";
import { writeDta } from "@statakit/dta-writer";
import { createDataset, createVariable, stringColumn } from "@statakit/stata-types";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isCleanAnywhere, isCleanPiece } from "../src/encoding/clean-text.js";
import { openFile } from "../src/index.js";
import { utf8 } from "./helpers.js";

const oneColumn = (values) =>
  createDataset({ variables: [createVariable({ name: "s" }, stringColumn(values))] });

/** The bytes of `text`, taken from the one cell of a .dta. */
function encode(text, encoding) {
  const file = Buffer.from(writeDta(oneColumn([text]), { release: 117, encoding }));
  const cell = file.subarray(file.indexOf("<data>") + 6, file.indexOf("</data>"));
  return cell.includes(0) ? cell.subarray(0, cell.indexOf(0)) : cell;
}

// Windows-1252 has a character for every byte, so it carries the bytes of any other encoding.
const asDta = (cells) =>
  writeDta(oneColumn(cells.map(textDecoder("windows-1252"))), { release: 115 });
const joined = (separator, pieces) =>
  Buffer.concat(pieces.flatMap((piece) => [piece, Buffer.from(separator)]));
const asCsv = (cells) =>
  joined("\n", [Buffer.from("s,t"), ...cells.map((cell) => Buffer.from([...cell, 44, 49]))]);

async function read(bytes, options?) {
  const file = await openFile(bytes, options);
  const dataset = await file.datasets[0].read();
  const warnings = [...file.warnings, ...dataset.warnings];
  return {
    columns: dataset.variables.map((variable) => variable.toArray()),
    codes: [...new Set(warnings.map(({ code }) => code))],
  };
}

describe.each([
  [".dta", asDta],
  ["CSV", asCsv],
])("in a %s", (_, build) => {
  test.each([
    [
      "windows-1252",
      ["Pèse-personne", "Dépenses", "Âge", "Année"],
      ["l'établissement", "°C", "É", "Доход"],
    ],
    ["windows-1252", ["Été", "Année", "«\xa0café\xa0»"], ["中国人口", "家庭收入", "教育程度"]],
    ["gbk", ["期望寿命", "男", "女", "学校", "小校", "模式"], ["家庭收入", "男", "Côte d’Ivoire"]],
    ["euc-kr", ["가구 소득", "교육 수준", "응답자의 나이", "치"], ["성별", "id는"]],
    ["shift_jis", ["都道府県", "世帯の収入", "アンケート", "ﾃｽ"], ["年齢", "男"]],
    ["windows-1251", ["Доход семьи", "Возраст", "образование", "Ні", "Её"], ["Да", "Пол"]],
  ])("%s and UTF-8 are told apart string by string: %j", async (encoding, legacy, unicode) => {
    const cells = [
      ...legacy.map((text) => encode(text, encoding)),
      ...unicode.map((text) => Buffer.from(text)),
    ];
    const { columns, codes } = await read(build(cells));
    expect(columns[0]).toEqual([...legacy, ...unicode]);
    expect(codes).toEqual(["guessed-encoding", "mixed-encoding"]);
  });

  test.each([
    ["gbk", ["期望寿命", "男", "女", "女BMI", "DATA目录"]],
    ["macintosh", ["People’s Republic"]],
    ["macintosh", ["Côte d’Ivoire", "Réunion"]],
    ["macintosh", ["l’école", "Année"]],
    ["macintosh", ["Answered “yes”"]],
    ["macintosh", ["Educación", "Años"]],
    ["macintosh", ["Educação"]],
    ["windows-1252", ["INFORMAÇÕES", "LIMÕES", "PÕE"]],
    // Stata 13's lower() and proper() change only ASCII letters.
    ["windows-1252", ["informaÇÕes", "limÕes", "Camões"]],
    ["windows-1252", ["Õismäe", "PÕLVA", "vÕru", "lÕuna", "tÕstamaa", "PÕLtsamaa"]],
    ["windows-1252", ["PERÒ", "CIÒ", "Òscar", "EDUCACIÓ", "espaÑa", "VIÐ"]],
    ["windows-1252", ["Lýðveldið", "lýðræði"]],
    // One pasted apostrophe does not outweigh the letters.
    ["windows-1252", ["PeopleÕs", "Côte", "Réunion"]],
  ])("%s alone is read as itself: %j", async (encoding, values) => {
    const { columns, codes } = await read(build(values.map((text) => encode(text, encoding))));
    expect([columns[0], codes]).toEqual([values, ["guessed-encoding"]]);
  });

  test("an encoding that is named applies to all the text", async () => {
    const bytes = build([encode("Pèse", "windows-1252"), Buffer.from("café")]);
    const { columns, codes } = await read(bytes, { encoding: "windows-1252" });
    expect([columns[0], codes]).toEqual([["Pèse", "cafÃ©"], []]);
  });
});

test("two cells of one line of a CSV can differ", async () => {
  const line = [encode("Pèse", "windows-1252"), Buffer.from(",café\n")];
  const { columns } = await read(Buffer.concat([Buffer.from("a,b\n"), ...line]));
  expect(columns).toEqual([["Pèse"], ["café"]]);
});

test("the browser's test for clean UTF-8 agrees with Node's", () => {
  const part = fc.oneof(
    { weight: 8, arbitrary: fc.string({ unit: "grapheme" }).map(utf8) },
    {
      weight: 1,
      arbitrary: fc.constantFrom(
        [0],
        [0xc3],
        [0xc0, 0x80],
        [0xed, 0xa0, 0x80],
        [0xf4, 0x90, 0x80, 0x80],
      ),
    },
  );
  const verdicts = new Set();
  fc.assert(
    fc.property(fc.array(part), (parts) => {
      const bytes = Uint8Array.from(parts.flatMap((each) => [...each]));
      verdicts.add(isCleanPiece(bytes));
      expect(isCleanAnywhere(bytes)).toBe(isCleanPiece(bytes));
    }),
  );
  expect(verdicts.size).toBe(2);
});
