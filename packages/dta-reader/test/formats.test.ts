import { describe, expect, it } from "vitest";
import { openDta, readDta } from "../src/index.js";
import { buildDta, cellsOf, codesOf, type FileSpec, RELEASES } from "./build-dta.js";

const read = (spec: FileSpec, options = {}) => readDta(buildDta(spec), options);

describe.each(
  RELEASES.flatMap((release) =>
    release === 102
      ? [[102, false]]
      : [
          [release, false],
          [release, true],
        ],
  ) as [number, boolean][],
)("format %i, big-endian %s", (release, big) => {
  const spec: FileSpec = {
    release,
    big,
    label: "A label",
    sortList: [2, 1],
    variables: [
      { name: "i", type: "int", values: [-300, 2], label: "Whole", table: "sign", format: "%8.0g" },
      { name: "l", type: "long", values: [70000, -1] },
      { name: "f", type: "float", values: [1.5, 2 ** 127] },
      { name: "d", type: "double", values: [0.1, -1e300] },
      { name: "b", type: "byte", values: [-127, 100] },
      { name: "s", type: "str4", values: ["full", " a "] },
    ],
    tables: [
      [
        "sign",
        [
          [-300, "negative"],
          [2, "plus"],
        ],
      ],
    ],
    characteristics: [
      ["_dta", "note1", "A note"],
      ["_dta", "note0", "1"],
      ["i", "unit", "kg"],
    ],
  };

  it("gives every cell and all the metadata", async () => {
    const dataset = await read(spec);
    expect(cellsOf(dataset)).toEqual([
      [-300, 2],
      [70000, -1],
      [1.5, "."],
      [0.1, -1e300],
      [-127, 100],
      ["full", " a "],
    ]);
    expect(dataset.variables.map(({ type }) => type)).toEqual(
      spec.variables.map(({ type }) => type),
    );
    expect(dataset).toMatchObject({
      release,
      byteOrder: big ? "big" : "little",
      label: "A label",
      sortedBy: ["l", "i"],
      timestamp: release < 105 ? "" : "25 Mar 2020 14:05",
      notes: release < 105 ? [] : ["A note"],
      warnings: [],
    });
    expect(dataset.variables[0]).toMatchObject({
      name: "i",
      label: "Whole",
      format: "%8.0g",
      valueLabelName: "sign",
      valueLabels: new Map([
        [-300, "negative"],
        [2, "plus"],
      ]),
      characteristics: new Map(release < 105 ? [] : [["unit", "kg"]]),
    });
  });

  it("refuses the file wherever it is cut", async () => {
    const bytes = buildDta(spec);
    // A file with no tags that ends with its last row is a sound one whose table of labels is absent.
    const sound = release < 117 ? buildDta({ ...spec, tables: [] }).length : -1;
    for (let length = 4; length < bytes.length; length += length < bytes.length - 300 ? 7 : 1) {
      const outcome = await readDta(bytes.subarray(0, length)).then(codesOf, (error) => error.code);
      // The first bytes of a table's length may be NULs, which cannot be told from padding.
      const isPadding =
        sound > 0 && length > sound && bytes.subarray(sound, length).every((byte) => byte === 0);
      expect(outcome, `cut at ${length}`).toEqual(
        length === sound ? [] : isPadding ? ["trailing-bytes"] : "damaged",
      );
    }
  });
});

describe("numbers", () => {
  it("takes 2^333 for a missing double up to format 105, and only there", async () => {
    const variables = [{ name: "d", type: "double", values: [2 ** 333, 2 ** 334] }];
    expect(cellsOf(await read({ release: 105, variables }))).toEqual([[".", 2 ** 334]]);
    expect(cellsOf(await read({ release: 108, variables }))).toEqual([[2 ** 333, 2 ** 334]]);
  });

  const old: FileSpec = {
    release: 111,
    variables: [
      { name: "b", type: "byte", values: [1, 127, 126] },
      { name: "i", type: "int", values: [1, 32767, -32768] },
      { name: "l", type: "long", values: [1, 2147483647, 2147483646] },
      { name: "small", type: "byte", values: [1, 127, 100] },
    ],
  };
  const oldCells = [
    [1, ".", 126],
    [1, ".", -32768],
    [1, ".", 2147483646],
    [1, ".", 100],
  ];
  const typesOf = ({ variables }) => variables.map(({ type }) => type);

  it("widens just the old integers that use the old ranges", async () => {
    const dataset = await read(old);
    expect(cellsOf(dataset)).toEqual(oldCells);
    expect(typesOf(dataset)).toEqual(["int", "long", "double", "byte"]);
    expect(typesOf(await openDta(buildDta(old), { scan: "all" }))).toEqual([
      "int",
      "long",
      "double",
      "byte",
    ]);
  });

  it("widens every old integer when the rows have not been seen, so that all batches agree", async () => {
    const file = await openDta(buildDta(old));
    expect(typesOf(file)).toEqual(["int", "long", "double", "int"]);
    for await (const batch of file.batches({ batchRows: 1 }))
      expect(typesOf(batch)).toEqual(typesOf(file));
    expect(cellsOf(await file.read())).toEqual(oldCells);
  });

  it("keeps the 27 missing values apart, and finds their labels by the codes of a long", async () => {
    const dataset = await read({
      variables: [
        { name: "b", type: "byte", values: [101, 102, 127], table: "why" },
        { name: "f", type: "float", values: [NaN, 2 ** 127 + 2 ** 115, Infinity] },
        {
          name: "d",
          type: "double",
          values: [-Infinity, 2 ** 1023 + 2 ** 1011, 2 ** 1023 + 26 * 2 ** 1011],
        },
      ],
      tables: [["why", [[2147483622, "Refused"]]]],
    });
    expect(cellsOf(dataset)).toEqual([
      [".", ".a", ".z"],
      [".", ".a", "."],
      [-Infinity, ".a", ".z"],
    ]);
    expect(dataset.variables[0].valueLabels.get(".a")).toBe("Refused");
  });

  it("leaves dates as the numbers that they are, even outside any calendar or with leap seconds", async () => {
    const variables = [
      { name: "day", type: "double", format: "%td", values: [1e18] },
      { name: "time", type: "double", format: "%tC", values: [1798848026000] },
    ];
    expect(cellsOf(await read({ variables }))).toEqual([[1e18], [1798848026000]]);
  });

  it("keeps thousands of small columns at a byte a cell, missing values and all", async () => {
    const variables = Array.from({ length: 3000 }, (_, i) => ({
      name: `v${i}`,
      type: "byte",
      values: [i % 100, 101],
    }));
    const dataset = await read({ variables });
    expect(
      dataset.variables.every(
        (variable) => variable.kind === "numeric" && variable.raw.byteLength === 2,
      ),
    ).toBe(true);
    expect(cellsOf(dataset)[2999]).toEqual([99, "."]);
  });

  it("reads format 112 under either set of type codes", async () => {
    const variables = [
      { name: "b", type: "byte", values: [102] },
      { name: "s", type: "str3", values: ["abc"] },
    ];
    for (const letterTypes of [true, false])
      expect(cellsOf(await read({ release: 112, letterTypes, variables }))).toEqual([
        [".a"],
        ["abc"],
      ]);
  });

  it("refuses format 112 where its type codes can be read in two ways", async () => {
    const variables = [{ name: "s", type: "str130", values: ["abc"] }];
    await expect(read({ release: 112, variables })).rejects.toMatchObject({ code: "unsupported" });
  });
});
