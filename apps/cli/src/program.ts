import { Command, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import type { AuditFlags } from "./commands/audit.js";
import type { ConvertFlags } from "./commands/convert.js";
import type { DescribeFlags } from "./commands/describe.js";
import type { ExtractFlags } from "./commands/extract.js";
import type { FormatFlags } from "./commands/format.js";
import type { RenderFlags } from "./commands/render.js";
import {
  addWriteFlags,
  calendarFlag,
  collect,
  forceFlag,
  panelsFlag,
  plotsFlag,
  rowsFlag,
  whereFlag,
  wholeNumber,
} from "./flags.js";
import { examples, FILE, WHERE } from "./help.js";
import { addReadFlags, encodingFlag, jobsFlag } from "./read-flags.js";
import { printNow } from "./output/stdout.js";
import { expandPattern, expandToOne } from "./patterns.js";
import { addTableCommands } from "./table-commands.js";

/** The commands and their flags. Each command's code is loaded only when it runs. */
export function createProgram(): Command {
  const program = new Command("statakit")
    .description("Open Stata's graphs and datasets without Stata.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ writeOut: printNow })
    .hook("preAction", (_, command) => expandInputs(command))
    .showHelpAfterError("Add --help for the options and some examples.")
    .addHelpText(
      "before",
      examples(
        "extract figure.gph               the numbers behind a graph, as CSV",
        "render figure.gph -o figure.png  the picture",
        "describe survey.dta              what is in a dataset",
        "convert survey.dta survey.xlsx   the dataset, for Excel",
      ),
    );
  for (const add of [
    addDescribe,
    addExtract,
    addConvert,
    addRender,
    addAudit,
    addTableCommands,
    addFormat,
  ])
    add(program);
  return program;
}

/** Expands the first argument, which is the input. The commands that mix it with others do so themselves. */
async function expandInputs(command: Command): Promise<void> {
  if (["format", "describe", "convert"].includes(command.name())) return;
  const input = command.processedArgs[0] as string | string[];
  command.processedArgs[0] = Array.isArray(input)
    ? (await Promise.all(input.map(expandPattern))).flat()
    : await expandToOne(input, command.name());
}

function addDescribe(program: Command): void {
  const command = program
    .command("describe")
    .summary("say what is in a file")
    .description(
      "Says what is in a file: its variables and notes, and a graph's command, plots and sersets.",
    )
    .usage("[options] <file...> [variable...]")
    .argument("<file...>", `${FILE}. Names of variables may follow the files`)
    .option(
      "--find <words>",
      "only the variables with these in their name, label or notes, best first",
    )
    .option("--json", "as JSON")
    .option("--value-labels", "list the value labels too")
    .addHelpText(
      "before",
      examples(
        "describe figure.gph",
        "describe survey.dta --find income",
        "describe survey.dta age sex --value-labels",
        "describe *.dta --json",
      ),
    )
    .action(async (words: string[], flags: DescribeFlags) =>
      (await import("./commands/describe.js")).describe(words, flags),
    );
  addReadFlags(command);
}

function addExtract(program: Command): void {
  const command = program
    .command("extract")
    .summary("write the data of graphs to files")
    .description(
      "Writes every table of every file given, one file for each. It goes on past a bad file.",
    )
    .argument("<path...>", "files, or folders to search for graphs and sersets")
    .option("-o, --output <folder>", "where to write", ".")
    .addOption(panelsFlag())
    .addOption(plotsFlag())
    .addHelpText(
      "before",
      examples(
        "extract figure.gph",
        "extract figure.gph --panels --to xlsx",
        "extract figure.gph --plots",
        "extract figures/ -o data --to xlsx",
      ),
    )
    .action(async (paths: string[], flags: ExtractFlags) =>
      (await import("./commands/extract.js")).extract(paths, flags),
    );
  addReadFlags(addWriteFlags(command, "csv"));
}

function addConvert(program: Command): void {
  const command = program
    .command("convert")
    .summary("convert files to another format")
    .description("Converts a file, or with -o many files and folders. A file may be of any size.")
    .usage("[options] <in> [out]\n       statakit convert [options] <path...> -o <folder>")
    .argument("<path...>", `${FILE}. Then the file to write, or none for standard output`)
    .option(
      "-o, --output <folder>",
      "convert every path into this folder, going on past a bad file",
    )
    .optionsGroup("Choosing:")
    .option("--columns <names>", "only these variables, as in id,inc*,age-sex", collect)
    .addOption(panelsFlag())
    .addOption(plotsFlag())
    .addOption(whereFlag())
    .addOption(rowsFlag())
    .addHelpText(
      "before",
      examples(
        "convert survey.dta survey.csv",
        "convert survey.dta part.parquet --columns id,income --rows 1:1000",
        "convert table.csv table.dta",
        `convert survey.dta women.xlsx --where 'sex == "female"' --keep-numeric`,
        "convert waves/ -o out --to parquet",
      ),
    )
    .addHelpText("after", WHERE)
    .action(async (paths: string[], flags: ConvertFlags) =>
      (await import("./commands/convert.js")).convert(paths, flags),
    );
  addReadFlags(addWriteFlags(command, "by the extension, or else csv"), { inFull: true });
}

function addRender(program: Command): void {
  program
    .command("render")
    .summary("draw graphs as SVG, PNG or PDF")
    .description(
      "Draws graphs again from their data and their settings. Whatever cannot be drawn is named in a note.",
    )
    .argument("<path...>", "graphs, or folders to search for them")
    .option(
      "-o, --output <out>",
      "a .svg, .png or .pdf file, a folder, or - for standard output",
      ".",
    )
    .addOption(
      new Option("--to <format>", "the format (default: by the extension, or else svg)").choices([
        "svg",
        "png",
        "pdf",
      ]),
    )
    .option("--width <pixels>", "the width of an SVG or a PNG", wholeNumber(16))
    .option("--font <font>", "the text's font, by name or file (default: one like Helvetica)")
    .option("--scheme <name>", "draw in this scheme: a built-in one, such as plotplain, or a file")
    .option(
      "--scheme-path <folder>",
      "look here for .scheme and .style files, before the graph's folder (repeatable)",
      collect,
    )
    .addOption(encodingFlag())
    .addOption(jobsFlag())
    .addOption(forceFlag())
    .addHelpText(
      "before",
      examples(
        "render figure.gph -o figure.svg",
        "render figure.gph -o figure.pdf --font Tinos",
        "render figures/ -o pictures --to png --width 2000",
      ),
    )
    .action(async (paths: string[], flags: RenderFlags) =>
      (await import("./commands/render.js")).render(paths, flags),
    );
}

function addAudit(program: Command): void {
  program
    .command("audit")
    .summary("say what graphs hold that their pictures do not show")
    .description(
      "Reports the values that each graph stores and does not draw, and the folders that it names.",
    )
    .argument("<path...>", "graphs, or folders to search for them")
    .option("--json", "as JSON")
    .option("--strict", "exit with status 1 if anything is hidden")
    .addOption(encodingFlag())
    .addOption(jobsFlag())
    .addHelpText("before", examples("audit figure.gph", "audit replication/ --strict"))
    .action(async (paths: string[], flags: AuditFlags) =>
      (await import("./commands/audit.js")).audit(paths, flags),
    );
}

function addFormat(program: Command): void {
  program
    .command("format")
    .summary("show values under a display format")
    .description("Shows values under one of Stata's display formats, one a line.")
    .argument("<format>", "such as %9.2f, %12.0gc or %tdCCYY-NN-DD")
    .argument("<value...>", "numbers, missing values such as .a, or text")
    .addOption(calendarFlag())
    .addHelpText("before", examples("format %td 21185", "format %12.2fc 1234567.891 -0.5 .a"))
    .action(async (text: string, values: string[], flags: FormatFlags) =>
      (await import("./commands/format.js")).format(text, values, flags),
    );
}
