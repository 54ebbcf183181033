// Writes the tables of many files into a folder, for `extract` and for `convert -o`.
import { escapeControls } from "@statakit/display-formats";
import { eachFile } from "./each-file.js";
import type { Found } from "./find-files.js";
import { tell, tellWarnings } from "./notices.js";
import { checkTarget } from "./output/check-target.js";
import { writeOutput } from "./output/file.js";
import { withProgress } from "./progress.js";
import { openTableFiles, piecesOf, PRINT_TABLES, type TableFileFlags } from "./table-files.js";
import { workAhead } from "./work-ahead.js";
import { writeOptionsOf } from "./write-options.js";

export async function writeTables(
  files: readonly Found[],
  folder: string,
  flags: TableFileFlags,
): Promise<void> {
  const intent = { format: flags.to ?? "csv", force: flags.force };
  const options = writeOptionsOf(flags);
  const ahead = workAhead(files, PRINT_TABLES, flags);
  await eachFile(files, { folder, noun: "table", ahead }, async ({ path, stem }, names, done) => {
    const made = done ?? (await openTableFiles(path, flags, options));
    const targets = names.claim(
      stem,
      made.outputs.map(({ ending }) => ending),
    );
    for (const target of targets) checkTarget(target, intent);
    for (const [i, { content, summary }] of made.outputs.entries()) {
      await withProgress((onProgress) =>
        writeOutput(targets[i]!, piecesOf(content, onProgress), intent),
      );
      tell(escapeControls(`${targets[i]}  ${summary}`));
    }
    tellWarnings(path, made.warnings);
    return made.tableCount;
  });
}
