// The flags that say how to read a file, made from convert's table of options.
import {
  listReadOptions,
  READ_OPTIONS,
  type ReadOption,
  type ReadSettings,
} from "@statakit/convert/internal";
import { wrapColumns } from "@statakit/display-formats/internal";
import { type Command, Option } from "commander";
import { argumentParser, wholeNumber } from "./flags.js";

const HELP_WIDTH = 76;

export interface ReadFlags extends ReadSettings {
  readonly dataset?: string;
  readonly metadata?: string;
  readonly jobs?: number;
}

/** A flag whose value is kept under the name of its option in `openFile`, ready to pass on. */
class ReadFlag extends Option {
  readonly #key: string;

  constructor(key: keyof ReadSettings) {
    const { flag, help, choices, parse }: ReadOption = READ_OPTIONS[key];
    super(flag, help);
    this.#key = key;
    if (parse) this.argParser(argumentParser(parse));
    else if (choices) {
      const values = new Map(choices.map(({ word, value }) => [word ?? String(value), value]));
      const checkWord = this.choices([...values.keys()]).parseArg!;
      this.argParser((word) => values.get(checkWord(word, word)));
    }
  }

  override attributeName(): string {
    return this.#key;
  }
}

export const encodingFlag = (): Option => new ReadFlag("encoding");

export const jobsFlag = (): Option =>
  new Option(
    "--jobs <n>",
    "the most threads for a large file or many graphs (default: one for each core, up to 8)",
  ).argParser(wholeNumber(1));

/** Every command has the same ones, so only one help explains them, and the others name them. */
export function addReadFlags(command: Command, { inFull = false } = {}): Command {
  const first = command.options.length;
  command
    .optionsGroup("Reading:")
    .option("--dataset <n>", "only this serset, frame or sheet, by number from 1 or by name")
    .option(
      "--metadata <file>",
      "apply names, types, formats and labels, from describe --json or a table of variables",
    )
    .addOption(jobsFlag());
  for (const { name, formats } of listReadOptions()) {
    const group = formats?.includes("csv") ? "Reading CSV and sheets:" : "Reading:";
    command.addOption(new ReadFlag(name).helpGroup(group));
  }
  if (inFull) return command;
  const names = command.options.slice(first).map((option) => option.hideHelp().long);
  const lines = wrapColumns(names.join(" "), HELP_WIDTH).map((line) => `\n  ${line}`);
  return command.addHelpText(
    "after",
    `\nReading, as statakit convert --help explains:${lines.join("")}`,
  );
}

/** The options for `openFile`, without the command's other flags. */
export function readSettingsOf(flags: ReadFlags): ReadSettings {
  return Object.fromEntries(listReadOptions().map(({ name }) => [name, flags[name]]));
}
