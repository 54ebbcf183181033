import { copyFileSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { type Section, timeAndMemory, times } from "./markdown.js";
import { measure } from "./measure.js";
import { statakit } from "./programs.js";
import { inRepository, type Settings } from "./settings.js";

const WORKS = [
  { words: ["extract"], graphs: 2000 },
  { words: ["render"], graphs: 2000 },
  { words: ["render", "--to", "png"], graphs: 200 },
];

export async function graphsPart(settings: Settings): Promise<Section> {
  const output = join(settings.folder, "from-graphs");
  const rows = [["Command", "Graphs", "statakit", "With `--jobs 1`", "Gain"]];
  for (const { words, graphs } of WORKS) {
    const count = Math.ceil(graphs / settings.shrink);
    const command = statakit(...words, copiesOf(exampleGraphs(), count, settings), "-o", output);
    const [shared, alone] = await measure(
      [
        { command, output },
        { command: [...command, "--jobs", "1"], output },
      ],
      settings,
    );
    const gain = times(alone!.seconds / shared!.seconds);
    rows.push([
      `\`${words.join(" ")}\``,
      String(count),
      timeAndMemory(shared!),
      timeAndMemory(alone!),
      gain,
    ]);
  }
  return {
    title: "Folders of graphs",
    note: "Whole processes, on copies of the example graphs.",
    rows,
  };
}

export function exampleGraphs(): string[] {
  const folder = inRepository("examples");
  return readdirSync(folder).flatMap((name) => (name.endsWith(".gph") ? [join(folder, name)] : []));
}

/** A folder of `count` graphs, which are these in turn. */
export function copiesOf(graphs: readonly string[], count: number, settings: Settings): string {
  const folder = join(settings.folder, `graphs-${graphs.length}-${count}`);
  mkdirSync(folder, { recursive: true });
  for (let i = 0; i < count; i++)
    copyFileSync(graphs[i % graphs.length]!, join(folder, `graph${i + 1}.gph`));
  return folder;
}
