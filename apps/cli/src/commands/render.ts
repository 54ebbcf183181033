import type { AnyFile } from "@statakit/convert/internal";
import { escapeControls } from "@statakit/display-formats";
import { sceneOf } from "@statakit/gph-renderer/internal";
import type { Warning } from "@statakit/stata-types";
import { eachFile } from "../each-file.js";
import { concerning, UsageError } from "../errors.js";
import { findGraphs } from "../find-files.js";
import { openAnyInput, requireGraph } from "../input.js";
import { tell, tellWarnings } from "../notices.js";
import { checkTarget } from "../output/check-target.js";
import { writeOutput } from "../output/file.js";
import { fileExtension, isFolder, isStandardOutput, isStream } from "../output/names.js";
import { printFile } from "../output/stdout.js";
import {
  PICTURE_FORMATS,
  type PictureFlags,
  type PictureFormat,
  type WritePicture,
} from "../picture-formats.js";
import { type SchemeFlags, schemeOptions } from "../scheme-files.js";
import { type GraphJob, graphJob, workAhead } from "../work-ahead.js";

export interface RenderFlags extends PictureFlags, SchemeFlags {
  readonly output: string;
  readonly to?: PictureFormat;
  readonly encoding?: string;
  readonly force?: boolean;
  readonly jobs?: number;
}

interface Drawn {
  readonly picture: Uint8Array;
  readonly warnings: readonly Warning[];
}

/** A PNG takes about ten times as long as another picture. */
const LEAST_SHARED_PNGS = 30;

export async function render(paths: readonly string[], flags: RenderFlags): Promise<void> {
  const { output } = flags;
  const named = formatNamedBy(output);
  const format = flags.to ?? named ?? "svg";
  if (named && named !== format) {
    throw new UsageError(`--to ${format} does not agree with the name ${output}.`);
  }
  if (format === "pdf" && flags.width !== undefined) {
    throw new UsageError("--width is for SVG and PNG. A PDF has the graph's own size in inches.");
  }
  const isOneFile = named !== undefined || isStandardOutput(output) || isStream(output);
  if (!isOneFile) return renderToFolder(paths, format, flags);
  if (paths.length > 1 || isFolder(paths[0]!)) {
    throw new UsageError(
      "For several graphs, -o must name a folder. Choose their format with --to.",
    );
  }
  return renderToFile(paths[0]!, format, flags);
}

function formatNamedBy(output: string): PictureFormat | undefined {
  const extension = fileExtension(output);
  if (extension === undefined) return undefined;
  if (Object.hasOwn(PICTURE_FORMATS, extension)) return extension as PictureFormat;
  throw new UsageError(
    `render writes SVG, PNG and PDF, not .${extension}. For a folder of that name, write ${output}/`,
  );
}

async function renderToFile(
  path: string,
  format: PictureFormat,
  flags: RenderFlags,
): Promise<void> {
  const { output, force } = flags;
  const toStdout = isStandardOutput(output);
  if (toStdout && format !== "svg" && process.stdout.isTTY) {
    throw new UsageError(
      `${format.toUpperCase()} is not text. Name a file to write, or redirect the output.`,
    );
  }
  if (!toStdout) checkTarget(output, { format, force });
  const write = await PICTURE_FORMATS[format](flags);
  const { picture, warnings } = await concerning(path, async () =>
    draw(path, await openAnyInput(path, flags), write, flags),
  );
  tellWarnings(path, warnings);
  await (toStdout ? printFile([picture]) : writeOutput(output, [picture], { format, force }));
}

async function renderToFolder(
  paths: readonly string[],
  format: PictureFormat,
  flags: RenderFlags,
): Promise<void> {
  const write = await PICTURE_FORMATS[format](flags);
  const files = findGraphs(paths);
  const leastGraphs = format === "png" ? LEAST_SHARED_PNGS : undefined;
  const ahead = workAhead(files, DRAW_GRAPH, { ...flags, to: format }, leastGraphs);
  const drawFound = async (path: string): Promise<Drawn | undefined> => {
    const file = await openAnyInput(path, flags);
    // A folder is searched for sersets too, and they have no picture.
    const isPassedOver = file.format === "serset" && !paths.includes(path);
    return isPassedOver ? undefined : draw(path, file, write, flags);
  };
  await eachFile(
    files,
    { folder: flags.output, noun: "picture", ahead },
    async ({ path, stem }, names, done) => {
      const drawn = done ?? (await drawFound(path));
      if (!drawn) return 0;
      tellWarnings(path, drawn.warnings);
      const [target] = names.claim(stem, [`.${format}`]);
      await writeOutput(target!, [drawn.picture], { format, force: flags.force });
      tell(escapeControls(target!));
      return 1;
    },
  );
}

export const DRAW_GRAPH: GraphJob<RenderFlags, Drawn> = graphJob("draw-graph", async (flags) => {
  const write = await PICTURE_FORMATS[flags.to!](flags);
  return async (path) => draw(path, await openAnyInput(path, flags), write, flags);
});

async function draw(
  path: string,
  file: AnyFile,
  write: WritePicture,
  flags: SchemeFlags,
): Promise<Drawn> {
  const figure = file.asIs ?? requireGraph(file).figure;
  const warnings = [...file.warnings, ...figure.warnings];
  const onWarning = (warning: Warning): void => void warnings.push(warning);
  const scene = sceneOf(figure, { onWarning, ...schemeOptions(path, flags) });
  return { picture: await write(scene, onWarning), warnings };
}
