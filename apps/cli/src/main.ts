#!/usr/bin/env node
import { avoidCompilerFault } from "@statakit/convert/node/internal";
import { CommanderError } from "commander";
import { exitCodeOf, FileError, messageOf } from "./errors.js";
import { tell } from "./notices.js";
import { STANDARD_OUTPUT } from "./output/stdout.js";
import { createProgram } from "./program.js";

function fail(error: unknown): void {
  // Commander has already said what was wrong, or has shown the help that was asked for.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    tell(`statakit: ${messageOf(error)}`);
    process.exitCode = exitCodeOf(error);
  }
}

function failNow(error: unknown): never {
  fail(error);
  process.exit();
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // The reader of a pipe may stop when it has seen enough.
  if (error.code === "EPIPE") process.exit();
  failNow(new FileError(STANDARD_OUTPUT, error));
});
process.stderr.on("error", () => undefined);
process.on("uncaughtException", failNow);
avoidCompilerFault();
await createProgram().parseAsync().catch(fail);
