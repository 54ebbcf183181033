import { Worker } from "node:worker_threads";
import type { Held, Helper, Parcel } from "../../common/threads/job.js";
import { avoidCompilerFault } from "../compiler-fault.js";
import { type Call, errorFrom, type Reply, ThreadError } from "./messages.js";
import { held, stow, type Stowed } from "./stow.js";

/** V8 collects garbage sooner in a heap that it knows to be small. Cells are not kept in it. */
const LIMITS = { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 1024 };

interface Waiting {
  resolve(reply: Reply): void;
  reject(error: Error): void;
}

/** One worker. It keeps the program alive only while it owes a reply. */
export class Thread {
  readonly #worker: Worker;
  readonly #waiting = new Map<number, Waiting>();
  #lastId = 0;
  #failure: Error | undefined;

  constructor(script: URL) {
    avoidCompilerFault();
    // A flag such as --input-type would be inherited, and is an error for a script.
    this.#worker = new Worker(script, { execArgv: [], resourceLimits: LIMITS });
    this.#worker.on("message", (reply: Reply) => this.#hear(reply));
    this.#worker.on("messageerror", (error) => this.#fail(error.message));
    this.#worker.on("error", (error) => this.#fail(error.message));
    this.#worker.on("exit", (code) => this.#fail(`it ended with code ${code}`));
    this.#worker.unref();
  }

  get hasEnded(): boolean {
    return this.#failure !== undefined;
  }

  newId(): number {
    return ++this.#lastId;
  }

  call(helper: number, call: Call): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (this.#failure) throw this.#failure;
      const id = this.newId();
      this.#worker.postMessage({ ...call, id, helper });
      this.#waiting.set(id, { resolve, reject });
      this.#worker.ref();
    });
  }

  async end(): Promise<void> {
    this.#fail("it was closed");
    await this.#worker.terminate();
  }

  #hear(reply: Reply): void {
    const waiting = this.#waiting.get(reply.id);
    this.#waiting.delete(reply.id);
    if (this.#waiting.size === 0 && !this.#failure) this.#worker.unref();
    if (reply.error) waiting?.reject(errorFrom(reply.error));
    else waiting?.resolve(reply);
  }

  #fail(reason: string): void {
    this.#failure ??= new ThreadError(reason);
    for (const { reject } of this.#waiting.values()) reject(this.#failure);
    this.#waiting.clear();
  }
}

/** A job on a worker. */
export class ThreadHelper<Task, Result> implements Helper<Task, Result> {
  /** Settles once the worker has loaded and started the job. */
  readonly started: Promise<void>;
  hasStarted = false;
  /** The tasks that it has been given and has not finished. */
  load = 0;
  readonly #thread: Thread;
  readonly #id: number;
  readonly #forTasks: SharedArrayBuffer[] = [];
  readonly #forResults: SharedArrayBuffer[];

  /** `spaces` is the free memory for results, which helpers may have in common. */
  constructor(thread: Thread, job: string, setup: unknown, spaces: SharedArrayBuffer[] = []) {
    this.#thread = thread;
    this.#id = thread.newId();
    this.#forResults = spaces;
    this.started = heardLater(
      thread.call(this.#id, { kind: "start", job, setup }).then(() => {
        this.hasStarted = true;
      }),
    );
  }

  /** The task's arrays are copied at once, so the caller may go on to overwrite them. */
  run(task: Parcel<Task>): Promise<Held<Result>> {
    return heardLater(this.#run(task));
  }

  async #run(task: Parcel<Task>): Promise<Held<Result>> {
    const sent = stow(task, this.#forTasks.pop());
    const call: Call = { kind: "run", task: sent, space: this.#forResults.pop() };
    this.load++;
    try {
      const { result } = await this.#thread.call(this.#id, call);
      return held(result as Stowed<Result>, this.#forResults);
    } finally {
      this.load--;
      this.#forTasks.push(sent.space);
    }
  }

  stop(): void {
    void heardLater(this.#thread.call(this.#id, { kind: "stop" }));
  }
}

/** Node ends the program if a promise fails before anything awaits it. */
function heardLater<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => undefined);
  return promise;
}
