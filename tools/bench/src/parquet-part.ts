import { execFileSync } from "node:child_process";
import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Section, timeAndMemory, times } from "./markdown.js";
import { measure, type Result, type Trial } from "./measure.js";
import { DUCKDB, statakit } from "./programs.js";
import { sampleFile } from "./sample-files.js";
import type { Command, Settings } from "./settings.js";

export async function parquetPart(settings: Settings): Promise<Section> {
  const inFolder = (name: string): string => join(settings.folder, name);
  const [ours, theirs] = [inFolder("ours.parquet"), inFolder("theirs.parquet")];
  const [parquet, dta] = [inFolder("out.parquet"), inFolder("out.dta")];
  const run = ([program, ...words]: Command): void => void execFileSync(program, words);
  const size = (path: string): string => `${Math.round(statSync(path).size / 1e6)} MB`;
  const rows = [["File", "Work", "statakit", "With `--jobs 1`", "DuckDB", "Ratio"]];
  for (const sample of ["tall", "mixed", "wide", "ten times tall"] as const) {
    const input = await sampleFile(sample, settings);
    run(statakit("convert", input, ours));
    run([...DUCKDB, ours, theirs]);
    const works: (Trial & { name: string })[] = [
      {
        name: `.dta to Parquet, ${size(ours)}`,
        command: statakit("convert", input, parquet),
        output: parquet,
      },
      { name: "That file to .dta", command: statakit("convert", ours, dta), output: dta },
      {
        name: `DuckDB's file, ${size(theirs)}, to .dta`,
        command: statakit("convert", theirs, dta),
        output: dta,
      },
    ];
    const copy: Trial = { command: [...DUCKDB, ours, parquet], output: parquet };
    const alone = works.map((work): Trial => ({
      ...work,
      command: [...work.command, "--jobs", "1"],
    }));
    const [peer, ...results] = await measure([copy, ...works, ...alone], settings);
    rmSync(ours);
    rmSync(theirs);
    rows.push(
      ...works.map(({ name }, i) => [
        sample,
        name,
        ...compared(results[i]!, results[works.length + i]!, peer!),
      ]),
    );
  }
  const note =
    "`statakit convert IN OUT`, against one thread of DuckDB copying the table from Parquet to " +
    "Parquet, timed as whole processes. The ratio is statakit's time to DuckDB's.";
  return { title: "Parquet", note, rows };
}

function compared(ours: Result, alone: Result, peer: Result): string[] {
  const ratio = ours.seconds / peer.seconds;
  return [timeAndMemory(ours), timeAndMemory(alone), timeAndMemory(peer), times(ratio)];
}
