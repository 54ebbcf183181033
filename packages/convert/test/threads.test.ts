import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fileSource } from "@statakit/binary-io/node";
import fc from "fast-check";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { openFile, streamDatasets } from "../src/index.js";
import { spill, workerThreads } from "../src/node/index.js";
import { Pool } from "../src/node/threads/pool.js";
import { ThreadHelper } from "../src/node/threads/thread.js";
import { connectDuck } from "./columnar-files.js";
import { anyDataset, numbers, table, texts, written } from "./helpers.js";

const folder = mkdtempSync(join(tmpdir(), "statakit-threads-"));
// A worker cannot run TypeScript, so this one file needs the package to be built.
const script = new URL("../dist/worker.js", import.meta.url);
const threads = new Pool({ jobs: 3, script, leastBytes: 0 });
const duck = await connectDuck();
const sent = vi.spyOn(ThreadHelper.prototype, "run");
beforeEach(() => void sent.mockClear());
afterAll(async () => {
  await threads.close();
  rmSync(folder, { recursive: true });
});

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function printed(dataset, format, options) {
  const [pieces, warnings] = [[], []];
  const onWarning = (warning) => warnings.push(warning);
  for await (const piece of streamDatasets([dataset], format, { ...options, onWarning }))
    pieces.push(options.reuse ? piece.slice() : piece);
  return { text: Buffer.concat(pieces).toString(), warnings };
}

async function read(source, options, selection = {}) {
  const [dataset] = (await openFile(source, { name: "x.csv", ...options })).datasets;
  const batches = [];
  for await (const batch of dataset.batches(selection)) batches.push(batch);
  const cells = batches.map(({ variables }) => variables.map((variable) => variable.toArray()));
  return { variables: dataset.variables, warnings: dataset.warnings, cells };
}

const ROWS = 400_000;
const column = (cell) => Array.from({ length: ROWS }, (_, row) => cell(row));
// What earns a warning comes late, and again in later batches.
const LONG = table(
  numbers(
    "x",
    column((row) => (row === 5 ? ".a" : row / 7)),
  ),
  numbers(
    "day",
    column((row) => (row > 330_000 ? 9e6 + row : row % 30_000)),
    "long",
    { format: "%td" },
  ),
  numbers(
    "code",
    column((row) => row % 3),
    "byte",
    { valueLabels: new Map([[1, "one, or so"]]) },
  ),
  texts(
    "note",
    column((row) => (row > 250_000 ? `=A${row}` : `é${row}`)),
  ),
);

test.each([
  ["csv", {}, ["formula-guarded", "outside-calendar", "numbers-among-text"]],
  ["tsv", { reuse: true, bom: true, keepNumeric: true }, ["formula-guarded", "outside-calendar"]],
  ["csv", { formatted: true }, ["formula-guarded", "numbers-among-text"]],
  ["ndjson", { labels: true }, ["outside-calendar", "numbers-among-text"]],
])("threads print the same %s and warnings, with %o", async (format, options, codes) => {
  const alone = await printed(LONG, format, options);
  expect(alone.warnings.map(({ code }) => code)).toEqual(codes);
  // Until a worker has started, this thread does every task.
  for (let tries = 0; tries < 20 && sent.mock.calls.length === 0; tries++) {
    const together = await printed(LONG, format, { ...options, threads });
    expect(together.warnings).toEqual(alone.warnings);
    expect(together.text === alone.text).toBe(true);
  }
  expect(sent).toHaveBeenCalled();
});

const KINDS = [
  ["1", "-20", "300", "", "NA", ".a"],
  ["250.1", "250.10", "1e-07", ""],
  ["007", "12", '"41,250"'],
  ["2020-01-31", "1999-12-01 10:00:00", ""],
  ["01/02/2020", "03/04/2021", "13/04/2021"],
  ["red", '"a ""b""\nc"', "é", "12"],
];
const anyCsv = fc.array(fc.constantFrom(...KINDS), { minLength: 2, maxLength: 7 }).chain((kinds) =>
  fc
    .array(fc.tuple(...kinds.map((cells) => fc.constantFrom(...cells))), {
      minLength: 40,
      maxLength: 200,
    })
    .map((rows) => [kinds.map((_, i) => `v${i}`), ...rows].join("\n")),
);

test("threads read any CSV as one thread does", async () => {
  const marks = fc.constantFrom("", "\ufeff", "A title\n\n");
  const settings = fc.constantFrom({}, { na: ["12"] }, { dateOrder: "dmy" }, { asText: ["v1"] });
  await fc.assert(
    fc.asyncProperty(anyCsv, marks, settings, async (text, mark, chosen) => {
      const source = await fileSource(saved("any.csv", mark + text));
      const options = { ...chosen, pieceBytes: 100 };
      const selection = { batchRows: 3, rows: { start: 2 } };
      expect(await read(source, { ...options, threads }, selection)).toEqual(
        await read(source, options, selection),
      );
    }),
    { numRuns: 40 },
  );
  expect(sent.mock.calls.some(([{ data }]) => "start" in data)).toBe(true);
});

test.each([{}, { labels: true, reuse: true }])(
  "threads write the same Parquet, with %o",
  async (options) => {
    const bytes = async (more) => {
      const pieces = [];
      for await (const piece of streamDatasets([LONG], "parquet", { ...options, ...more }))
        pieces.push(piece.slice());
      return Buffer.concat(pieces);
    };
    const alone = await bytes({});
    for (let tries = 0; tries < 20 && sent.mock.calls.length === 0; tries++)
      expect((await bytes({ threads })).equals(alone)).toBe(true);
    expect(sent).toHaveBeenCalled();
  },
);

test("threads read any Parquet of ours as one thread does", async () => {
  await fc.assert(
    fc.asyncProperty(anyDataset, fc.boolean(), async (dataset, labels) => {
      fc.pre(dataset.variables.length > 0);
      const path = saved("any.parquet", (await written([dataset], "parquet", { labels })).bytes);
      const source = await fileSource(path);
      const selection = { batchRows: 3, rows: { start: 1 } };
      expect(await read(source, { threads }, selection)).toEqual(await read(source, {}, selection));
    }),
    { numRuns: 60 },
  );
  expect(sent).toHaveBeenCalled();
});

test("threads give the same warnings and errors on another program's Parquet", async () => {
  const sql = `SELECT i::INT id, 9007199254740993 + i huge, 'é' || i word,
      TIMESTAMP_NS '2020-01-01 00:00:00.000000001' moment, DATE '12000-01-01' far,
      CASE WHEN i = 4321 THEN 'inf'::DOUBLE ELSE i / 7 END ratio, (i % 200)::UTINYINT small
    FROM range(9000) rows(i)`;
  const source = await fileSource(
    saved("duck.parquet", await duck.write(sql, ", ROW_GROUP_SIZE 2048")),
  );
  const [options, selection] = [{ infinity: "missing" }, { batchRows: 1000 }];
  const alone = await read(source, options, selection);
  expect(alone.warnings.map(({ code }) => code)).toEqual([
    "integer-kept-as-text",
    "rounded",
    "outside-calendar",
    "made-missing",
  ]);
  // Until a worker has started, this thread surveys every column.
  const hasSurveyed = () => sent.mock.calls.some(([{ data }]) => data.length > 0);
  for (let tries = 0; tries < 50 && !hasSurveyed(); tries++)
    expect(await read(source, { ...options, threads }, selection)).toEqual(alone);
  expect(hasSurveyed()).toBe(true);
  await expect(read(source, { threads })).rejects.toMatchObject({
    name: "ReadError",
    message: expect.stringContaining('Row 4322 of "ratio" holds Infinity'),
  });
});

test("threads read input that was spilled to a temporary file", async () => {
  const line = `1.5,${"a".repeat(95)}\n`;
  const source = await spill([Buffer.from(`x,y\n${line.repeat(180_000)}2,b\n`)]);
  const { variables, cells } = await read(source, { threads }, { columns: ["x"] });
  expect(variables.map(({ type }) => type)).toEqual(["double", "str95"]);
  expect(cells.flat(2).reduce((sum, value) => sum + value)).toBe(270_002);
  expect(sent).toHaveBeenCalled();
});

test("a small file, or one job, gives no thread any work", async () => {
  await read(await fileSource(saved("small.csv", "x,y\n1,2\n")), { threads: workerThreads() });
  await printed(LONG, "csv", { threads: new Pool({ jobs: 1, script, leastBytes: 0 }) });
  expect(sent).not.toHaveBeenCalled();
  expect(() => workerThreads({ jobs: 0 })).toThrow("jobs must be a whole number from 1");
});

test.each([
  ["throw new Error('no room')", "no room"],
  ["process.exit(3)", "it ended with code 3"],
])("a thread that does %s fails the work", async (code, reason) => {
  const failing = pathToFileURL(saved("failing.mjs", code));
  const options = { threads: new Pool({ jobs: 2, script: failing, leastBytes: 0 }) };
  const message = `A worker thread failed (${reason})`;
  await expect(printed(LONG, "csv", options)).rejects.toThrow(message);
  const source = await fileSource(saved("small.csv", "x,y\n1,2\n"));
  await expect(read(source, options)).rejects.toThrow(message);
});

test("a file that changes under the threads is an error of reading", async () => {
  const path = saved("changing.csv", `x,y\n${"1,2\n".repeat(100)}`);
  const [dataset] = (await openFile(await fileSource(path), { name: path, threads })).datasets;
  writeFileSync(path, `x,y\n${"3,4\n".repeat(200)}`);
  await expect(printed(dataset, "csv", {})).rejects.toMatchObject({ code: "io" });
});

test("threads survey a very wide CSV, and leave its rows to this one", async () => {
  const line = (cell) => Array.from({ length: 1001 }, (_, column) => cell(column)).join();
  const rows = Array.from({ length: 300 }, (_, row) => line((column) => row * column));
  const source = await fileSource(saved("wide.csv", [line((i) => `v${i}`), ...rows].join("\n")));
  const started = vi.spyOn(threads, "map");
  const { cells } = await read(source, { threads }, { batchRows: 100 });
  expect(cells).toEqual((await read(source, {}, { batchRows: 100 })).cells);
  expect(cells[2][1000][99]).toBe(299_000);
  expect(sent).toHaveBeenCalled();
  expect(started).not.toHaveBeenCalled();
  await read(source, { threads }, { columns: ["v1", "v2"] });
  expect(started).toHaveBeenCalled();
  started.mockRestore();
});
