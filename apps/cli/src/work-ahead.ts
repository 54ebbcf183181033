// A folder of graphs on several threads. They only read and compute. The main thread names, writes
// and reports each file in turn, so the output is that of one thread.
import { statSync } from "node:fs";
import type { Crew, Job } from "@statakit/convert/internal";
import type { Found } from "./find-files.js";
import { threadsFor } from "./threads.js";

/** Each thread must compile the code again. On two cores, fewer graphs gain nothing by that. */
const LEAST_GRAPHS = 300;
/** A thread's heap is limited, and it gives a file's results whole. */
const LARGEST_GRAPH = 1 << 22;
/** With fewer, one slow graph soon leaves the other threads waiting. */
const GRAPHS_AT_HAND = 8;

/** It gives nothing for a file that it leaves to the main thread. */
export type GraphJob<Flags, Result> = Job<Flags, string, Result | undefined>;

/** The work must print and write nothing, and must give plain data. */
export function graphJob<Flags, Result>(
  name: string,
  start: (flags: Flags) => Promise<(path: string) => Promise<Result | undefined>>,
): GraphJob<Flags, Result> {
  return {
    name,
    tasksAtHand: GRAPHS_AT_HAND,
    async start(flags) {
      const work = await start(flags);
      // The main thread tries a file that fails once more, and then has the error itself to report.
      return async ({ data: path }) => ({
        data: isSmallGraph(path) ? await work(path).catch(() => undefined) : undefined,
      });
    },
  };
}

/** For each file, the job's result if it has one. Fewer than `leastGraphs` start no thread. */
export async function* workAhead<Flags extends { readonly jobs?: number }, Result>(
  files: readonly Found[],
  job: GraphJob<Flags, Result>,
  flags: Flags,
  leastGraphs = LEAST_GRAPHS,
): AsyncGenerator<Result | undefined> {
  const crew = threadsFor(flags.jobs) as Crew;
  if (crew.jobs === 1 || files.filter(({ path }) => hasGraphName(path)).length < leastGraphs) {
    yield* files.map(() => undefined);
    return;
  }
  const tasks = files.map(({ path }) => ({ data: path }));
  for await (const { data } of crew.map(job, { ...flags, jobs: 1 }, tasks)) yield data;
}

function hasGraphName(path: string): boolean {
  return /\.(gph|serset)$/i.test(path);
}

/** A pipe or a URL is not one, since it should be read only once. */
function isSmallGraph(path: string): boolean {
  try {
    const stats = statSync(path);
    return hasGraphName(path) && stats.isFile() && stats.size <= LARGEST_GRAPH;
  } catch {
    return false;
  }
}
