import { dirname, join, resolve } from "node:path";
import { counted } from "@statakit/stata-types/internal";
import { concerning, messageOf } from "./errors.js";
import type { Found } from "./find-files.js";
import { tell } from "./notices.js";
import { makeFolder } from "./output/file.js";

/** Hands out paths under one folder. None is given twice, even where case is ignored, and none is an input's. */
export class OutputNames {
  readonly #folder: string;
  readonly #taken: Set<string>;
  readonly #made = new Set<string>();

  constructor(folder: string, inputs: readonly Found[]) {
    this.#folder = folder;
    this.#taken = new Set(inputs.map(({ path }) => keyOf(path)));
  }

  /** A path for each ending, all with one stem: `stem` itself, or else `stem-2`, `stem-3` and so on. */
  claim(stem: string, endings: readonly string[]): string[] {
    for (let n = 1; ; n++) {
      const paths = endings.map((ending) =>
        join(this.#folder, `${stem}${n > 1 ? `-${n}` : ""}${ending}`),
      );
      if (paths.some((path) => this.#taken.has(keyOf(path)))) continue;
      for (const path of paths) this.#taken.add(keyOf(path));
      const folder = dirname(join(this.#folder, stem));
      if (!this.#made.has(folder)) makeFolder(folder);
      this.#made.add(folder);
      return paths;
    }
  }
}

function keyOf(path: string): string {
  return resolve(path).normalize("NFC").toLowerCase();
}

/** For each file in turn, what `workAhead` has done of its work. */
type Ahead<Done> = AsyncIterable<Done | undefined>;

/** Runs `work` on each file, going on past a failure. It gives those that failed, with the cause. */
export async function goingOn<T extends Pick<Found, "path" | "error">, Done>(
  files: readonly T[],
  work: (file: T, done: Done | undefined) => Promise<void>,
  ahead?: Ahead<Done>,
): Promise<{ path: string; error: string }[]> {
  const failed = [];
  let next = 0;
  for await (const done of ahead ?? files.map(() => undefined)) {
    const file = files[next++]!;
    try {
      await concerning(file.path, () =>
        file.error ? Promise.reject(file.error) : work(file, done),
      );
    } catch (error) {
      if (files.length === 1) throw error;
      tell(`statakit: ${messageOf(error)}`);
      process.exitCode = 1;
      failed.push({ path: file.path, error: messageOf((error as Error).cause) });
    }
  }
  return failed;
}

/** As `goingOn`, for work that writes into a folder and gives how many of `noun` it wrote. */
export async function eachFile<Done>(
  files: readonly Found[],
  { folder, noun, ahead }: { folder: string; noun: string; ahead: Ahead<Done> },
  work: (file: Found, names: OutputNames, done: Done | undefined) => Promise<number>,
): Promise<void> {
  const names = new OutputNames(folder, files);
  let written = 0;
  const count = async (file: Found, done: Done | undefined): Promise<void> => {
    written += await work(file, names, done);
  };
  const { length: failed } = await goingOn(files, count, ahead);
  tell(
    `Wrote ${counted(written, noun)} from ${counted(files.length - failed, "file")}; ${failed} failed.`,
  );
}
