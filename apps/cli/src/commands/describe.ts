import { type OpenedFile, writeDatasets } from "@statakit/convert";
import { select } from "@statakit/stata-types";
import { describeFile } from "../description.js";
import { concerning } from "../errors.js";
import type { ReadFlags } from "../flags.js";
import { chosenDatasets, openInput } from "../input.js";
import { tellWarnings } from "../notices.js";
import { print, printFile } from "../stdout.js";

export interface DescribeFlags extends ReadFlags {
  readonly json?: boolean;
  readonly valueLabels?: boolean;
}

export async function describe(path: string, flags: DescribeFlags): Promise<void> {
  await concerning(path, async () => {
    const file = await openInput(path, flags, true);
    const datasets = chosenDatasets(file, flags);
    if (flags.json)
      await printFile([new TextEncoder().encode(`${JSON.stringify(await asJson(file, datasets), null, 2)}\n`)]);
    else await print(describeFile(path, file, datasets, flags));
    tellWarnings(path, file.warnings);
  });
}

/** The datasets are as `convert --to json` gives them, without their values. */
async function asJson(file: OpenedFile, datasets: OpenedFile["datasets"]): Promise<object> {
  const bytes = await writeDatasets(
    datasets.map((dataset) => select(dataset, { rows: { end: 0 } })),
    "json",
  );
  const empty = JSON.parse(new TextDecoder().decode(bytes)) as { datasets: { variables: object[] }[] };
  const described = empty.datasets.map(({ variables, ...keys }, i) => {
    const { rowCount, release, byteOrder, encoding, languages, language } = datasets[i]!;
    const facts = { rowCount, release, byteOrder, encoding, languages, language };
    return { ...keys, ...facts, variables: variables.map((variable) => ({ ...variable, values: undefined })) };
  });
  return { format: file.format, header: file.graph?.header, datasets: described, warnings: file.warnings };
}
