import { toByteSource } from "@statakit/binary-io";
import { fromDateFields, MISSING_VALUES } from "@statakit/stata-types";
import fc from "fast-check";
import { expect, test } from "vitest";
import { dateCell } from "../src/cells/parse/date-cells.js";
import { numberCell } from "../src/cells/parse/number-cells.js";
import { readPlainDates } from "../src/cells/parse/plain-dates.js";
import { readPlainNumbers } from "../src/cells/parse/plain-numbers.js";
import { openFile, writeDatasets } from "../src/index.js";
import { cells, essence, numbers, opened, table, texts, utf8, written } from "./helpers.js";

function asCells(text) {
  const bytes = utf8(text);
  return {
    bytes,
    count: 1,
    starts: Int32Array.of(0),
    ends: Int32Array.of(bytes.length),
    quoting: Uint8Array.of(1),
  };
}

test("a plain number has the value that the full parser gives", () => {
  const digits = (most) =>
    fc.string({ unit: fc.constantFrom(..."0123456789"), maxLength: most, size: "max" });
  const spelled = fc.tuple(
    fc.constantFrom("", "-"),
    digits(12),
    fc.constantFrom("", ".", ","),
    digits(14),
    fc.constantFrom("", "", "e-07", "E+3", "e5", "x"),
  );
  const printed = fc.double({ min: 1e-6, max: 1e14, noNaN: true }).map(String);
  fc.assert(
    fc.property(
      fc.oneof(
        spelled.map((parts) => parts.join("")),
        printed,
      ),
      (text) => {
        const { values, shapes } = readPlainNumbers(asCells(text));
        return (
          shapes[0] < 0 || Object.is(values[0], numberCell(text, text.includes(",") ? "," : "."))
        );
      },
    ),
    { numRuns: 10_000 },
  );
  expect(readPlainNumbers(asCells("-527271.9330213934")).shapes[0]).toBeGreaterThan(0);
});

test("an integer is read alike in a column of integers and after a fraction", () => {
  const cell = fc.string({ unit: fc.constantFrom(..."00123456789-: é"), maxLength: 17 });
  const integer = fc.bigInt({ min: -(10n ** 16n), max: 10n ** 16n }).map(String);
  const lastOf = (first, text) => {
    const bytes = utf8(`${first},${text},junk`);
    const [starts, ends] = [Int32Array.of(0, 4), Int32Array.of(3, bytes.length - 5)];
    const { values, shapes } = readPlainNumbers({ bytes, count: 2, starts, ends });
    return [shapes[1], shapes[1] >= 0 && values[1]];
  };
  fc.assert(
    fc.property(fc.oneof(cell, integer, fc.integer().map(String)), (text) => {
      expect(lastOf("125", text)).toEqual(lastOf("1.5", text));
    }),
    { numRuns: 5000 },
  );
});

test("a plain date has the value that the full parser gives", () => {
  const two = (most) => fc.nat(most).map((n) => String(n).padStart(2, "0"));
  fc.assert(
    fc.property(
      two(23),
      two(99),
      two(13),
      two(32),
      two(25),
      two(61),
      fc.constantFrom(10, 19, 23),
      (c, y, m, d, h, s, length) => {
        const text = `${c}${y}-${m}-${d}T${h}:${s}:${s}.${y}7`.slice(0, length);
        const { values, shapes } = readPlainDates(asCells(text));
        return shapes[0] < 0 || values[0] === dateCell(text, "dmy")?.value;
      },
    ),
    { numRuns: 3000 },
  );
  expect(readPlainDates(asCells("2020-02-29")).shapes[0]).toBe(0);
});

const outcome = (bytes, options?) =>
  opened(bytes, options).then(
    ({ dataset, said }) => ({ ...essence(dataset), said }),
    (error) => error.code,
  );

test.each([
  [
    "CSV",
    utf8(
      'Title\r\n\r\nn,s,d\r\n1.50,"é\r\n""😀""",2020-01-02\r\n,,\r\n-2.5,x,,7\r\n# c\r\n\r\nMade up\r\n',
    ),
  ],
  ["CR and blanks", utf8('a  "b"\r1  "x y" \r300  z\r')],
  ["UTF-16", Buffer.from("\ufeffa\tb\r\n😀\t1\r\nx\0\t2", "utf16le")],
  [
    "two encodings",
    Buffer.concat([Buffer.from("a,b\nPèse,1\ncafé,2\n", "latin1"), utf8("élève,3\n")]),
  ],
  ["NDJSON", utf8('{"a":1,"s":"é"}\r\n\r\n{"a":2.5,"t":true}\r\n{"s":"x"}')],
  ["a JSON array", utf8(' [{"a":"],\\"{"},\n{"a":"é","b":[1,2]} ] ')],
])("%s gives one result, wherever it is cut", async (_, bytes) => {
  const whole = await outcome(bytes);
  expect(whole.rowCount).toBeGreaterThan(1);
  for (let pieceBytes = 1; pieceBytes <= bytes.length; pieceBytes++)
    expect(await outcome(bytes, { pieceBytes })).toEqual(whole);
});

test("any table gives one result, however long its pieces", () => {
  const cell = fc.constantFrom(
    ...[
      "",
      " ",
      "1",
      "300",
      "-70000",
      "1.0",
      "1.50",
      "2.5",
      "1.234",
      '"1,234"',
      '"7"',
      "1e+10",
      "NA",
      ".a",
      "x",
      "2020-01-02",
      "2020-01-02 03:04:05",
      '"a\nb"',
      "# a b",
      "Made up",
    ],
  );
  const rows = fc.array(fc.array(cell, { maxLength: 3 }), { maxLength: 16, size: "max" });
  return fc.assert(
    fc.asyncProperty(rows, fc.integer({ min: 1, max: 40 }), async (lines, pieceBytes) => {
      const text = `a,b\n${lines.join("\n")}`;
      expect(await outcome(text, { pieceBytes })).toEqual(await outcome(text));
    }),
    { numRuns: 200 },
  );
});

test.each(["csv", "ndjson"] as const)("%s is read only where it is asked for", async (format) => {
  const ids = Array.from({ length: 5000 }, (_, row) => row);
  const bytes = await writeDatasets(
    [
      table(
        numbers("id", ids),
        texts(
          "s",
          ids.map((id) => `r${id}`),
        ),
      ),
    ],
    format,
  );
  const whole = toByteSource(bytes);
  let count = 0;
  const read = (offset, length) => {
    count += length;
    return whole.read(offset, length);
  };
  const [dataset] = (await openFile({ size: whole.size, read }, { pieceBytes: 1000 } as object))
    .datasets;
  count = 0;
  const part = await dataset.read({ columns: ["s"], rows: { start: 4000, end: 4002 } });
  expect(cells(part.variables[0])).toEqual(["r4000", "r4001"]);
  expect(count).toBeLessThanOrEqual(2000);
  // The writer of .dta needs no reading of its own to measure the text.
  count = 0;
  await writeDatasets([dataset], "dta");
  expect(count).toBeLessThanOrEqual(bytes.length);
});

test("our CSV reads back with the same values and rows", () => {
  const lookalike = fc.constantFrom(
    ...[
      "",
      "",
      " ",
      "\u3000",
      "1",
      "250.10",
      "+44",
      "1e5",
      "007",
      "NA",
      ".",
      ".a",
      "2020-01-02",
      "2020q1",
    ],
  );
  const awkward = fc.constantFrom(
    "1,5",
    "1 234",
    "Mar 3, 2020",
    "# x",
    "a;b",
    "a\tb",
    '"',
    "a\r\nb",
    "Total",
    "é",
  );
  const [first, last] = [1900, 2100].map((year) =>
    fromDateFields({ year, month: 1, day: 1 }, "td"),
  );
  // An integer type has no negative zero.
  const double = fc.double({ min: -1e300, max: 1e300, noNaN: true }).map((value) => value + 0);
  const missing = fc.constantFrom(".", ".", ".", ...MISSING_VALUES);
  const columnOf = (rows, isAlone) => {
    const of = (cell) => fc.array(cell, { minLength: rows, maxLength: rows });
    // Alone, a column has no heading to single out, so only quotes that it does not need can mark it.
    const isMarkable = (values) => !isAlone || values.some((value) => /^[^\s,]+$/.test(value));
    return fc.oneof(
      of(fc.oneof(lookalike, lookalike, awkward))
        .filter(isMarkable)
        .map((values) => (name) => texts(name, values)),
      of(fc.oneof(missing, double, fc.integer())).map(
        (values) => (name) => numbers(name, values, "double"),
      ),
      of(fc.oneof(missing, fc.integer({ min: first, max: last }))).map(
        (values) => (name) => numbers(name, values, "long", { format: "%td" }),
      ),
    );
  };
  const dataset = fc
    .tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 3 }))
    .chain(([rows, width]) =>
      fc.array(columnOf(rows, width === 1), { minLength: width, maxLength: width }),
    )
    .map((makers) => table(...makers.map((make, i) => make(`x${i}`))))
    .filter(({ variables }) =>
      variables.some((variable) => cells(variable).some((cell) => String(cell).trim())),
    );
  return fc.assert(
    fc.asyncProperty(dataset, fc.constantFrom("csv", "tsv"), async (original, format) => {
      const { columns } = await opened((await written(original, format)).bytes);
      expect(Object.values(columns)).toEqual(original.variables.map(cells));
    }),
    { numRuns: Number(process.env.RUNS ?? 400) },
  );
});

test("our CSV quotes no more than it must to read back", async () => {
  const dataset = table(
    numbers("n", [1, "."]),
    texts("icd", ["250.10", ""]),
    texts("s", ["a", ""]),
  );
  expect((await written(dataset, "csv")).text).toBe('n,"icd",s\n1,"250.10",a\n"",,\n');
});
