import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { bundlePart } from "./bundle-part.js";
import { csvPart, scalePart, startupPart } from "./command-parts.js";
import { explorePart } from "./explore-part.js";
import { formatsPart } from "./formats-part.js";
import { graphsPart } from "./graphs-part.js";
import { importPart } from "./import-part.js";
import { readPart, writePart } from "./library-parts.js";
import { markdown, type Section } from "./markdown.js";
import { othersPart } from "./others-part.js";
import { parquetPart } from "./parquet-part.js";
import { findPeers } from "./programs.js";
import type { Settings } from "./settings.js";

const PARTS = new Map<string, (settings: Settings) => Promise<Section>>([
  ["read", readPart],
  ["write", writePart],
  ["csv", csvPart],
  ["import", importPart],
  ["parquet", parquetPart],
  ["others", othersPart],
  ["explore", explorePart],
  ["scale", scalePart],
  ["graphs", graphsPart],
  ["startup", startupPart],
  ["bundles", bundlePart],
  ["formats", formatsPart],
]);

const USAGE = `Usage: npm run bench -- [PART...] [--runs N] [--shrink N] [--no-peers]

Prints Markdown tables. The parts are ${[...PARTS.keys()].join(", ")}; by default all are run.
Generated files go to the system's temporary folder and are removed afterwards. "scale", "import" and "parquet" need 7 GB there.

  --runs N     how many runs each median is taken from (3)
  --shrink N   divide the rows by N, for a quick trial
  --no-peers   time statakit alone

PYTHON names the Python that has pandas. Peak memory needs GNU time.`;

function readArguments(): { parts: string[]; runs: number; shrink: number; alone: boolean } {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        runs: { type: "string" },
        shrink: { type: "string" },
        "no-peers": { type: "boolean" },
        help: { type: "boolean" },
      },
    });
    if (values.help) {
      console.log(USAGE);
      process.exit(0);
    }
    const [runs, shrink] = [Number(values.runs ?? 3), Number(values.shrink ?? 1)];
    if (![runs, shrink].every((count) => Number.isInteger(count) && count >= 1))
      throw new Error("N must be a whole number from 1.");
    const unknown = positionals.find((part) => !PARTS.has(part));
    if (unknown !== undefined) throw new Error(`There is no part "${unknown}".`);
    return {
      parts: positionals.length > 0 ? positionals : [...PARTS.keys()],
      runs,
      shrink,
      alone: values["no-peers"] ?? false,
    };
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

const { parts, runs, shrink, alone } = readArguments();
const { peers, versions } = alone ? { peers: [], versions: ["none"] } : findPeers();
const folder = mkdtempSync(join(tmpdir(), "statakit-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));

console.log(
  `- Machine: ${cpus()[0]?.model}, ${availableParallelism()} cores, ${(totalmem() / 2 ** 30).toFixed(0)} GiB`,
);
console.log(
  `- Node ${process.versions.node} on ${process.platform}. Peers: ${versions.join(", ")}`,
);
console.log(
  `- Each time is the median of ${runs} ${runs === 1 ? "run" : "runs"}; memory is the process's peak`,
);
if (shrink > 1)
  console.log(`- **A trial on 1/${shrink} of the rows**, which says nothing about large files`);
console.log();
for (const part of parts) {
  if (process.stderr.isTTY) console.error(`Measuring "${part}", which may take some minutes.\n`);
  try {
    console.log(markdown(await PARTS.get(part)!({ folder, runs, shrink, peers })));
  } catch (error) {
    console.error(`The part "${part}" failed. ${(error as Error).message}\n`);
    process.exitCode = 1;
  }
}
