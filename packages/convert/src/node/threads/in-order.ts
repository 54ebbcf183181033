import { setImmediate as nextTurn } from "node:timers/promises";
import type { Held, Parcel, Work } from "../../common/threads/job.js";
import { held, stow } from "./stow.js";
import type { ThreadHelper } from "./thread.js";

/** A worker has its next task at hand, since this thread may be busy when it finishes one. */
const TASKS_AT_HAND = 2;

interface Turn<Result> {
  readonly result: Promise<Held<Result>>;
  isDone: boolean;
}

/** `Crew.map`. This thread does a task whenever no worker is free, as none is while it starts. */
export async function* inOrder<Task, Result>(
  tasks: Iterable<Parcel<Task>> | AsyncIterable<Parcel<Task>>,
  work: Work<Task, Result>,
  helpers: readonly ThreadHelper<Task, Result>[],
  spaces: SharedArrayBuffer[],
  tasksAtHand = TASKS_AT_HAND,
): AsyncGenerator<Parcel<Result>> {
  const queue: Turn<Result>[] = [];
  // This thread may have as many results waiting behind those that the workers owe.
  const longest = tasksAtHand * (helpers.length + 1);
  let last: Held<Result> | undefined;

  async function doHere(task: Parcel<Task>): Promise<Held<Result>> {
    return held(stow(await work(task), spaces.pop()), spaces);
  }

  async function* giveWhile(isDue: () => boolean): AsyncGenerator<Parcel<Result>> {
    while (queue.length > 0 && isDue()) {
      const result = await queue.shift()!.result;
      yield result;
      last?.release();
      last = result;
    }
  }

  for await (const task of tasks) {
    // Replies and signals are heard only between turns of the event loop.
    await nextTurn();
    const helper = freeHelper(helpers, tasksAtHand);
    const turn = { result: helper ? helper.run(task) : doHere(task), isDone: false };
    const markDone = (): void => {
      turn.isDone = true;
    };
    const done = turn.result.then(markDone, markDone);
    queue.push(turn);
    if (!helper) await done;
    yield* giveWhile(() => queue[0]!.isDone || queue.length >= longest);
  }
  yield* giveWhile(() => true);
  // Otherwise a worker that cannot start would go unnoticed.
  for (const { started } of helpers) await started;
}

function freeHelper<Task, Result>(
  helpers: readonly ThreadHelper<Task, Result>[],
  tasksAtHand: number,
): ThreadHelper<Task, Result> | undefined {
  const free = helpers.filter(({ hasStarted, load }) => hasStarted && load < tasksAtHand);
  return free.sort((one, other) => one.load - other.load)[0];
}
