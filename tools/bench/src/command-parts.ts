import { statSync } from "node:fs";
import { join } from "node:path";
import { copiesOf, exampleGraphs } from "./graphs-part.js";
import { type Section, timeAndMemory, times } from "./markdown.js";
import { measure, type Trial } from "./measure.js";
import { BARE_NODE, statakit } from "./programs.js";
import { sampleFile, SAMPLES } from "./sample-files.js";
import type { Settings } from "./settings.js";

export async function csvPart(settings: Settings): Promise<Section> {
  const output = join(settings.folder, "out.csv");
  const readstat = settings.peers.find(({ name }) => name === "readstat");
  const rows = [["File", "statakit", "With `--jobs 1`", "readstat", "Ratio"]];
  for (const sample of SAMPLES) {
    const input = await sampleFile(sample, settings);
    const trials: Trial[] = [
      { command: statakit("convert", input, output), output },
      { command: statakit("convert", input, output, "--jobs", "1"), output },
    ];
    if (readstat) trials.push({ command: [...readstat.command, input, output], output });
    const [ours, alone, theirs] = await measure(trials, settings);
    const ratio = (theirs?.seconds ?? NaN) / ours!.seconds;
    rows.push([
      sample,
      timeAndMemory(ours!),
      timeAndMemory(alone!),
      theirs ? timeAndMemory(theirs) : "absent",
      times(ratio),
    ]);
  }
  return {
    title: ".dta to CSV",
    note: "`statakit convert IN OUT`, timed as a whole process.",
    rows,
  };
}

export async function scalePart(settings: Settings): Promise<Section> {
  const inputs = [await sampleFile("tall", settings), await sampleFile("ten times tall", settings)];
  const rows = [["To", "Tall", "Ten times tall", "Time"]];
  for (const format of ["csv", "parquet", "arrow", "dta"]) {
    const output = join(settings.folder, `out.${format}`);
    const [small, large] = await measure(
      inputs.map((input) => ({ command: statakit("convert", input, output), output })),
      settings,
    );
    const ratio = large!.seconds / small!.seconds;
    rows.push([`.${format}`, timeAndMemory(small!), timeAndMemory(large!), times(ratio)]);
  }
  const note = "`statakit convert IN OUT`, timed as a whole process.";
  return { title: "Ten times the rows", note, rows };
}

export async function startupPart(settings: Settings): Promise<Section> {
  const large = await sampleFile("ten times tall", settings);
  const graph = smallestExampleGraph();
  const count = Math.ceil(1000 / settings.shrink);
  const graphs = copiesOf([graph], count, settings);

  const output = join(settings.folder, "extracted");
  const works: (Trial & { name: string })[] = [
    { name: "`describe`, ten times tall", command: statakit("describe", large) },
    {
      name: "`list --rows 1:10`, ten times tall",
      command: statakit("list", large, "--rows", "1:10"),
    },
    {
      name: "`extract` of a small graph",
      command: statakit("extract", graph, "-o", output),
      output,
    },
    {
      name: `\`extract\` of ${count} small graphs`,
      command: statakit("extract", graphs, "-o", output),
      output,
    },
  ];
  // Short runs vary most, and cost least to repeat.
  const [bare, ...results] = await measure([{ command: BARE_NODE }, ...works], {
    ...settings,
    runs: 3 * settings.runs,
  });
  const rows = works.map(({ name }, i) => {
    const ratio = results[i]!.seconds / bare!.seconds;
    return [name, timeAndMemory(results[i]!), times(ratio)];
  });
  const note = `Whole processes, against a bare \`node -e 0\` (${timeAndMemory(bare!)}). The graph takes ${statSync(graph).size} bytes.`;
  return {
    title: "Short commands",
    note,
    rows: [["Work", "statakit", "Against bare Node"], ...rows],
  };
}

function smallestExampleGraph(): string {
  return exampleGraphs().reduce((least, path) =>
    statSync(path).size < statSync(least).size ? path : least,
  );
}
