// What a format needs to know to share its work. The threads themselves are Node's, in node/threads.
import type { ByteSource } from "@statakit/binary-io";

/** Threads that share large conversions. `workerThreads`, in `@statakit/convert/node`, makes them. */
export interface Threads {
  /** The most threads that work at once, counting the caller's. */
  readonly jobs: number;
  /** Ends the threads. They never keep a program from ending, so this only frees their memory. */
  close(): Promise<void>;
}

export type Numbers =
  Uint8Array | Int8Array | Int16Array | Int32Array | Float32Array | Float64Array;

/** What goes between threads. `data` is cloned, and `arrays` go through memory that both share. */
export interface Parcel<Data> {
  readonly data: Data;
  readonly arrays?: readonly Numbers[];
}

/** Does one task. Its result need last only until the next task. */
export type Work<Task, Result> = (task: Parcel<Task>) => Parcel<Result> | Promise<Parcel<Result>>;

/** Work that any thread can do. `Setup`, `Task` and `Result` must be plain data. */
export interface Job<Setup, Task, Result> {
  /** By this a thread finds the job, in the table that it serves. */
  readonly name: string;
  /** How many tasks a thread takes at once. With more it waits less, and holds more memory. */
  readonly tasksAtHand?: number;
  start(setup: Setup, context: JobContext): Work<Task, Result> | Promise<Work<Task, Result>>;
}

export interface JobContext {
  /** Aborts once the job's results are no longer wanted. */
  readonly signal: AbortSignal;
  open(file: SharedFile): ByteSource;
}

/** Plain data by which another thread can read a file. */
export type SharedFile = object;

/** A result whose arrays last until it is released. */
export interface Held<Data> extends Parcel<Data> {
  release(): void;
}

/** A job that has been started on another thread, which does its tasks in turn. */
export interface Helper<Task, Result> {
  run(task: Parcel<Task>): Promise<Held<Result>>;
  stop(): void;
}

/** What `Threads` can do, beyond what is promised. */
export interface Crew extends Threads {
  /** Less data than this is done before a thread could start. */
  readonly leastBytes: number;
  /** It is undefined for a source that only this thread can read. */
  share(source: ByteSource): SharedFile | undefined;
  /** Starts a job on another thread for each setup, of which there must be fewer than `jobs`. */
  start<Setup, Task, Result>(
    job: Job<Setup, Task, Result>,
    setups: readonly Setup[],
  ): Helper<Task, Result>[];
  /**
   * Does each task on whichever thread is free, this one included, and gives the results in order.
   * A result's arrays last until two more results have been asked for.
   */
  map<Setup, Task, Result>(
    job: Job<Setup, Task, Result>,
    setup: Setup,
    tasks: Iterable<Parcel<Task>> | AsyncIterable<Parcel<Task>>,
  ): AsyncGenerator<Parcel<Result>>;
}

/** The threads, if there are any and this much data is worth their while. */
export function crewFor(threads: Threads | undefined, bytes: number): Crew | undefined {
  const crew = threads as Crew | undefined;
  return crew && crew.jobs > 1 && bytes >= crew.leastBytes ? crew : undefined;
}

/** Past this many columns, a thread's copy of the facts about each costs more than it saves. */
export const MOST_SHARED_COLUMNS = 1000;
