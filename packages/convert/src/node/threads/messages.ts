// What the calling thread and a worker say to each other.
import { ReadError, WriteError } from "@statakit/stata-types";
import type { Stowed } from "./stow.js";

export type Call =
  | { readonly kind: "start"; readonly job: string; readonly setup: unknown }
  /** The result's arrays go in `space`, or in a larger one. */
  | { readonly kind: "run"; readonly task: Stowed<unknown>; readonly space?: SharedArrayBuffer }
  | { readonly kind: "stop" };

/** `helper` says which of the jobs that were started on this thread is meant. */
export type Request = Call & { readonly id: number; readonly helper: number };

export interface Reply {
  readonly id: number;
  readonly result?: Stowed<unknown>;
  readonly error?: PlainError;
}

/** Cloning an error would lose its class and its fields. */
interface PlainError extends Partial<
  Pick<ReadError, "offset"> & Pick<WriteError, "variable" | "row">
> {
  readonly name: string;
  readonly message: string;
  readonly code?: string;
}

export function plainError(error: unknown): PlainError {
  if (error instanceof ReadError || error instanceof WriteError)
    return { ...error, message: error.message };
  return { name: "Error", message: error instanceof Error ? error.message : String(error) };
}

export function errorFrom({ name, code, message, offset, variable, row }: PlainError): Error {
  if (name === "ReadError") return new ReadError(code as ReadError["code"], message, offset);
  if (name === "WriteError")
    return new WriteError(code as WriteError["code"], message, { variable, row });
  return new ThreadError(message);
}

/** A thread failed for a reason that does not lie in the data. */
export class ThreadError extends Error {
  constructor(reason: string) {
    super(`A worker thread failed (${reason}). With --jobs 1, none is started.`);
  }
}
