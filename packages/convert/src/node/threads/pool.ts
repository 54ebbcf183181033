import { availableParallelism } from "node:os";
import type { ByteSource } from "@statakit/binary-io";
import type { Crew, Helper, Job, Parcel, SharedFile, Threads } from "../../common/threads/job.js";
import { inOrder } from "./in-order.js";
import { openShared, share } from "./shared-files.js";
import { Thread, ThreadHelper } from "./thread.js";

/** The caller's thread reads and writes for all the others, and cannot keep up with more. */
const MOST_JOBS_UNASKED = 8;
const LEAST_BYTES = 1 << 24;

export interface ThreadOptions {
  /** The most threads that work at once, counting the caller's. It is one for each core, up to 8. */
  readonly jobs?: number;
}

/**
 * Threads for the option `threads` of `openFile` and `streamDatasets`. None starts until there is
 * large work for it. The bytes and the warnings are the same as without them.
 */
export function workerThreads(options: ThreadOptions = {}): Threads {
  return new Pool(options);
}

interface PoolOptions extends ThreadOptions {
  /** What a worker runs. It must call `serve`. */
  readonly script?: URL;
  readonly leastBytes?: number;
}

export class Pool implements Crew {
  readonly jobs: number;
  readonly leastBytes: number;
  readonly #script: URL;
  readonly #threads: Thread[] = [];

  constructor({ jobs, script, leastBytes = LEAST_BYTES }: PoolOptions) {
    this.jobs = jobs ?? Math.min(availableParallelism(), MOST_JOBS_UNASKED);
    if (!Number.isInteger(this.jobs) || this.jobs < 1)
      throw new RangeError(`jobs must be a whole number from 1, not ${this.jobs}.`);
    this.leastBytes = leastBytes;
    // Every file of the build lies in one folder.
    this.#script = script ?? new URL("worker.js", import.meta.url);
  }

  share(source: ByteSource): SharedFile | undefined {
    return share(source);
  }

  start<Setup, Task, Result>(
    { name }: Job<Setup, Task, Result>,
    setups: readonly Setup[],
  ): Helper<Task, Result>[] {
    return this.#running(setups.length).map(
      (thread, i) => new ThreadHelper(thread, name, setups[i]),
    );
  }

  async *map<Setup, Task, Result>(
    job: Job<Setup, Task, Result>,
    setup: Setup,
    tasks: Iterable<Parcel<Task>> | AsyncIterable<Parcel<Task>>,
  ): AsyncGenerator<Parcel<Result>> {
    const spaces: SharedArrayBuffer[] = [];
    const helpers = this.#running(this.jobs - 1).map(
      (thread) => new ThreadHelper<Task, Result>(thread, job.name, setup, spaces),
    );
    const ending = new AbortController();
    try {
      const work = await job.start(setup, { signal: ending.signal, open: openShared });
      yield* inOrder(tasks, work, helpers, spaces, job.tasksAtHand);
    } finally {
      ending.abort();
      for (const helper of helpers) helper.stop();
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.splice(0).map((thread) => thread.end()));
  }

  #running(count: number): Thread[] {
    return Array.from({ length: count }, (_, i) => {
      if (this.#threads[i]?.hasEnded !== false) this.#threads[i] = new Thread(this.#script);
      return this.#threads[i];
    });
  }
}
