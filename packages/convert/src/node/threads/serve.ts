// A worker's side. It holds the jobs that have been started on it, and answers every request.
import { parentPort } from "node:worker_threads";
import type { Job, Work } from "../../common/threads/job.js";
import { plainError, type Reply, type Request } from "./messages.js";
import { openShared } from "./shared-files.js";
import { stow, unstow } from "./stow.js";

/** Loads each job by its name, so that a worker loads only what it does. */
export type JobTable = Readonly<Record<string, () => Promise<Job<never, never, unknown>>>>;

interface Started {
  readonly work: Promise<Work<never, unknown>>;
  readonly ending: AbortController;
  /** Settles when its last request has been answered. A task may not begin before then. */
  idle: Promise<void>;
}

export function serve(jobs: JobTable): void {
  const started = new Map<number, Started>();

  function start(job: string, setup: unknown): Started {
    const ending = new AbortController();
    const context = { signal: ending.signal, open: openShared };
    const work = jobs[job]!().then((loaded) => loaded.start(setup as never, context));
    return { work, ending, idle: Promise.resolve() };
  }

  parentPort!.on("message", (request: Request) => {
    if (request.kind === "start") started.set(request.helper, start(request.job, request.setup));
    const job = started.get(request.helper)!;
    if (request.kind === "stop") {
      job.ending.abort();
      started.delete(request.helper);
    }
    job.idle = job.idle.then(() => answer(request, job));
  });
}

async function answer(request: Request, job: Started): Promise<void> {
  const send = (reply: Omit<Reply, "id">): void =>
    parentPort!.postMessage({ ...reply, id: request.id });
  try {
    const work = await job.work;
    if (request.kind !== "run") return send({});
    job.ending.signal.throwIfAborted();
    send({ result: stow(await work(unstow(request.task) as never), request.space) });
  } catch (error) {
    send({ error: plainError(error) });
  }
}
