import { fileURLToPath } from "node:url";

export interface Settings {
  /** The temporary folder for generated files. */
  readonly folder: string;
  /** How many times each thing is measured. */
  readonly runs: number;
  /** What the number of rows and of graphs is divided by. */
  readonly shrink: number;
  /** The other programs to time. */
  readonly peers: readonly Program[];
}

export type Command = readonly [string, ...string[]];

export interface Program {
  readonly name: string;
  readonly command: Command;
}

/** A path in the repository. */
export function inRepository(path: string): string {
  return fileURLToPath(new URL(`../../../${path}`, import.meta.url));
}
