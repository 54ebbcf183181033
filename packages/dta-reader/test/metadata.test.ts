import { describe, expect, it } from "vitest";
import { readDta } from "../src/index.js";
import { buildDta, cellsOf, codesOf, type FileSpec } from "./build-dta.js";

const read = (spec: FileSpec, options = {}) => readDta(buildDta(spec), options);

describe("metadata", () => {
  const x = { name: "x", type: "byte", values: [1, 2, 3], table: "t" };

  it("trusts no entry of the map", async () => {
    const variables = [
      { ...x, label: "Kept" },
      { name: "s", type: "strL", values: ["a", "</strls><value_labels>", ""] },
    ];
    for (const editMap of [
      (map) => (map[7] = 0),
      (map) => map.fill(0),
      (map) => map.fill(2 ** 40),
    ]) {
      const dataset = await read({
        release: 117,
        variables,
        tables: [["t", [[1, "one"]]]],
        editMap,
      });
      expect(dataset.variables[0]).toMatchObject({
        label: "Kept",
        valueLabels: new Map([[1, "one"]]),
      });
      expect(cellsOf(dataset)[1]).toEqual(["a", "</strls><value_labels>", ""]);
    }
  });

  it.each([105, 115, 118])("keeps the tables after an empty one, in format %i", async (release) => {
    const { valueLabelTables } = await read({
      release,
      variables: [x],
      tables: [
        ["none", []],
        ["t", [[1, "one"]]],
      ],
    });
    expect(valueLabelTables).toEqual(
      new Map([
        ["none", new Map()],
        ["t", new Map([[1, "one"]])],
      ]),
    );
  });

  it("keeps two codes with one text apart, and unlabelled values as values", async () => {
    const dataset = await read({
      variables: [x],
      tables: [
        [
          "t",
          [
            [3, "end"],
            [1, "end"],
          ],
        ],
      ],
    });
    expect(dataset.variables[0].valueLabels).toEqual(
      new Map([
        [1, "end"],
        [3, "end"],
      ]),
    );
    expect(cellsOf(dataset)).toEqual([[1, 2, 3]]);
  });

  it("keeps the name of a table that the file lacks", async () => {
    expect((await read({ variables: [x] })).variables[0]).toMatchObject({
      valueLabelName: "t",
      valueLabels: new Map(),
    });
  });

  it("reads a very long note, and orders notes by number across gaps", async () => {
    const long = "</ch>".repeat(100_000);
    const dataset = await read({
      variables: [x],
      characteristics: [
        ["x", "note10", "last"],
        ["x", "note2", long],
        ["x", "note0", "10"],
      ],
    });
    expect(dataset.variables[0]).toMatchObject({
      notes: [long, "last"],
      characteristics: new Map(),
    });
    expect(cellsOf(dataset)).toEqual([[1, 2, 3]]);
  });

  it("keeps the types and applies the choice of columns when there are no rows", async () => {
    const variables = [
      { name: "a", type: "int" },
      { name: "b", type: "strL" },
      { name: "c", type: "str3" },
    ];
    const dataset = await read({ variables }, { columns: ["c", "b"] });
    expect(dataset.variables.map(({ name, type, length }) => [name, type, length])).toEqual([
      ["c", "str3", 0],
      ["b", "strL", 0],
    ]);
  });

  it.each([120, 121])(
    "gives an alias no bytes of the row, and says where its values are, in format %i",
    async (release) => {
      const dataset = await read({
        release,
        variables: [
          x,
          { name: "far", type: "alias" },
          { name: "s", type: "strL", values: ["a", "b", "c"] },
        ],
      });
      expect(cellsOf(dataset)).toEqual([
        [1, 2, 3],
        [".", ".", "."],
        ["a", "b", "c"],
      ]);
      expect(dataset.warnings).toEqual([
        { code: "unresolved-alias", message: expect.stringContaining("another frame") },
      ]);
    },
  );

  it("treats names as data, and makes repeated and empty ones distinct", async () => {
    const dataset = await read({
      variables: ["__proto__", "a", "a", ""].map((name) => ({ ...x, name, table: "constructor" })),
      characteristics: [["__proto__", "toString", "text"]],
    });
    expect(dataset.variables.map(({ name, storedName }) => [name, storedName])).toEqual([
      ["__proto__", undefined],
      ["a", undefined],
      ["a_2", "a"],
      ["var4", ""],
    ]);
    expect(dataset.variables[0].characteristics.get("toString")).toBe("text");
    expect(codesOf(dataset)).toEqual(["renamed-variable", "renamed-variable"]);
  });

  it("warns of each contradiction that leaves the values certain", async () => {
    const dataset = await read({
      variables: [x],
      sortList: [9],
      characteristics: [["gone", "note1", "orphan"]],
      tables: [
        [
          "t",
          [
            [1, "first"],
            [1, "second"],
          ],
        ],
      ],
    });
    expect(codesOf(dataset).sort()).toEqual([
      "dropped-characteristic",
      "dropped-sort-order",
      "repeated-value-label",
    ]);
    expect(dataset.variables[0].valueLabels.get(1)).toBe("second");
  });
});

describe("languages", () => {
  const spec: FileSpec = {
    label: "Cars",
    variables: [
      { name: "x", type: "byte", values: [1], label: "Origin", table: "en" },
      { name: "y", type: "byte", values: [1], label: "Only English" },
    ],
    tables: [
      ["en", [[1, "Foreign"]]],
      ["de", [[1, "Ausland"]]],
    ],
    characteristics: [
      ["_dta", "_lang_list", "en de"],
      ["_dta", "_lang_c", "en"],
      ["_dta", "_lang_v_de", "Autos"],
      ["x", "_lang_v_de", "Herkunft"],
      ["x", "_lang_l_de", "de"],
    ],
  };

  it("shows the language that was current, and lists the others", async () => {
    expect(await read(spec)).toMatchObject({
      label: "Cars",
      language: "en",
      languages: ["en", "de"],
    });
    expect(await read({ variables: [] })).toMatchObject({
      language: "default",
      languages: ["default"],
    });
  });

  it("swaps the chosen language with the current one, so that neither is lost", async () => {
    const dataset = await read(spec, { language: "de" });
    expect(dataset.label).toBe("Autos");
    expect(dataset.characteristics).toEqual(
      new Map([
        ["_lang_list", "en de"],
        ["_lang_c", "de"],
        ["_lang_v_en", "Cars"],
      ]),
    );
    expect(dataset.variables[0]).toMatchObject({
      label: "Herkunft",
      valueLabels: new Map([[1, "Ausland"]]),
    });
    expect(dataset.variables[0].characteristics).toEqual(
      new Map([
        ["_lang_v_en", "Origin"],
        ["_lang_l_en", "en"],
      ]),
    );
    expect(dataset.variables[1]).toMatchObject({
      label: "",
      characteristics: new Map([["_lang_v_en", "Only English"]]),
    });
  });

  it("names the languages there are when asked for another", async () => {
    await expect(read(spec, { language: "fr" })).rejects.toMatchObject({
      code: "invalid-option",
      message: expect.stringContaining("en, de"),
    });
  });
});
