// Threads divide a table by its columns, so that no page is decoded twice.
import {
  type Batching,
  type ColumnWork,
  columnWork,
  type Decision,
  type Planned,
  type TableSource,
} from "@statakit/arrow/internal";
import type { ByteSource } from "@statakit/binary-io";
import type { Column, VariableInfo } from "@statakit/stata-types";
import type { OpenOptions } from "../../common/open-options.js";
import {
  type ColumnData,
  packColumns,
  storedBytes,
  unpackColumns,
} from "../../common/threads/column-parcels.js";
import { deal } from "../../common/threads/deal.js";
import {
  type Crew,
  crewFor,
  type Held,
  type Helper,
  type Job,
  MOST_SHARED_COLUMNS,
  type Parcel,
  type SharedFile,
} from "../../common/threads/job.js";
import { labelOf } from "./open-columns.js";

/** About what a cell takes, before its type is known. */
const CELL_BYTES = 4;
/** With this many tasks the threads end a survey together, and a wide table's tasks are not tiny. */
const SURVEY_TASKS = 32;
/** The caller's own work on the batches, where building them is 1. It was measured writing a .dta. */
const CALLERS_WORK = 0.35;
/** The batches that a thread builds before they are asked for. */
const BATCHES_AHEAD = 2;

interface Setup extends Pick<OpenOptions, "infinity"> {
  readonly file: SharedFile;
  /** What to build. Each task then gives the next batch. */
  readonly building?: { readonly planned: readonly Planned[]; readonly batching: Batching };
}

/** The columns to decide, unless the setup is for building. */
type Task = readonly number[];
type Result = Decision[] | ColumnData;

export type ColumnJob = Job<Setup, Task, Result>;

export function columnJob(
  name: string,
  openTable: (source: ByteSource, signal: AbortSignal) => Promise<TableSource>,
): ColumnJob {
  return {
    name,
    async start({ file, infinity, building }, { open, signal }) {
      const work = columnWork(await openTable(open(file), signal), { infinity, labelOf });
      if (!building) return async ({ data }) => ({ data: await work.decide(data, signal) });
      const batches = work.build(building.planned, { ...building.batching, reuse: true }, signal);
      return async () => {
        const columns = (await batches.next()).value as Column[];
        return packColumns(columns, columns[0]!.length);
      };
    },
  };
}

interface Sharing {
  readonly crew: Crew;
  readonly job: ColumnJob;
  readonly setup: Setup;
  readonly rowCount: number;
  /** Does this thread's share. */
  readonly here: ColumnWork;
}

/** It is undefined if the table is small or very wide, or if no other thread can read it. */
export function sharedColumns(
  job: ColumnJob,
  source: ByteSource,
  table: TableSource,
  { threads, infinity }: OpenOptions,
): ColumnWork | undefined {
  const rowCount = table.groupRows.reduce((sum, rows) => sum + rows, 0);
  const crew = crewFor(threads, rowCount * table.fields.length * CELL_BYTES);
  const file = crew?.share(source);
  if (!crew || !file || table.fields.length > MOST_SHARED_COLUMNS) return undefined;
  const here = columnWork(table, { infinity, labelOf });
  const sharing = { crew, job, setup: { file, infinity }, rowCount, here };
  return {
    decide: (positions, signal) => decideTogether(sharing, positions, signal),
    build: (planned, batching, signal) => buildTogether(sharing, planned, batching, signal),
  };
}

async function decideTogether(
  { crew, job, setup, rowCount, here }: Sharing,
  positions: readonly number[],
  signal?: AbortSignal,
): Promise<Decision[]> {
  if (!crewFor(crew, rowCount * positions.length * CELL_BYTES))
    return here.decide(positions, signal);
  const size = Math.ceil(positions.length / SURVEY_TASKS);
  const tasks = Array.from({ length: Math.ceil(positions.length / size) }, (_, i) => ({
    data: positions.slice(i * size, (i + 1) * size),
  }));
  // This thread has read the footer already, and must hear the caller's signal.
  const work = async ({ data }: Parcel<Task>): Promise<Parcel<Result>> => ({
    data: await here.decide(data, signal),
  });
  const decisions: Decision[] = [];
  for await (const { data } of crew.map({ ...job, start: () => work }, setup, tasks))
    decisions.push(...(data as Decision[]));
  return decisions;
}

async function* buildTogether(
  { crew, job, setup, here }: Sharing,
  planned: readonly Planned[],
  batching: Batching,
  signal?: AbortSignal,
): AsyncGenerator<Column[]> {
  const { start, end, batchRows, reuse } = batching;
  const bytes = storedBytes({ rowCount: end - start, variables: infosOf(planned) });
  const hands = deal(planned, crewFor(crew, bytes)?.jobs ?? 1, CALLERS_WORK);
  const helpers = crew.start(
    job,
    hands.others.map((hand) => ({ ...setup, building: { planned: hand, batching } })),
  );
  const feeds = helpers.map((helper) => feedOf(helper, Math.ceil((end - start) / batchRows)));
  try {
    for await (const own of here.build(hands.own, batching, signal)) {
      const parcels = await Promise.all(feeds.map((next) => next()));
      const others = parcels.map((parcel, i) =>
        unpackColumns(infosOf(hands.others[i]!), parcel, !reuse),
      );
      yield hands.gather(own, others);
      for (const parcel of parcels) parcel.release();
    }
  } finally {
    for (const helper of helpers) helper.stop();
  }
}

function infosOf(planned: readonly Planned[]): VariableInfo[] {
  return planned.map(({ plan }) => plan.info);
}

/** Sets a thread to building `count` batches, and gives what fetches the next. */
function feedOf(helper: Helper<Task, Result>, count: number): () => Promise<Held<ColumnData>> {
  const owed: Promise<Held<Result>>[] = [];
  let asked = 0;
  const askAhead = (): void => {
    for (; owed.length < BATCHES_AHEAD && asked < count; asked++)
      owed.push(helper.run({ data: [] }));
  };
  askAhead();
  return async () => {
    const result = await owed.shift()!;
    askAhead();
    return result as Held<ColumnData>;
  };
}
