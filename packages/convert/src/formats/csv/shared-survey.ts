// Where a row starts is known only from all the text before it, and what a column's warning quotes
// depends on the order of its cells. So every thread finds all the rows, and surveys some columns.
import type { ByteSource } from "@statakit/binary-io";
import type { ColumnFindings } from "../../cells/parse/column-survey.js";
import type { PieceOptions } from "../../common/pieces.js";
import type { Job } from "../../common/threads/job.js";
import { openSharedText, type SharedText, type Sharing } from "./shared-text.js";
import { type Survey, surveyText } from "./survey.js";

/** With more, nearly all of each thread's time would go to finding the rows. */
const MOST_HELPERS = 3;

/** Of each `shares` columns in turn, one thread takes that at `share`. */
interface Share {
  readonly share: number;
  readonly shares: number;
}

const isIn =
  ({ share, shares }: Share) =>
  (position: number): boolean =>
    position % shares === share;

export const SURVEY_CSV: Job<SharedText, Share, readonly ColumnFindings[]> = {
  name: "survey-csv",
  async start(text, context) {
    const source = await openSharedText(text, context);
    const options = { ...text.settings, signal: context.signal };
    return async ({ data }) => ({
      data: (await surveyText(source, text.dialect, options, isIn(data))).columns,
    });
  },
};

export async function surveyTogether(
  source: ByteSource,
  { crew, text }: Sharing,
  options: PieceOptions,
): Promise<Survey> {
  const helpers = crew.start(
    SURVEY_CSV,
    new Array<SharedText>(Math.min(MOST_HELPERS, crew.jobs - 1)).fill(text),
  );
  const shares = helpers.length + 1;
  try {
    const owed = helpers.map((helper, i) => helper.run({ data: { share: i + 1, shares } }));
    const own = await surveyText(source, text.dialect, options, isIn({ share: 0, shares }));
    const found = [own.columns, ...(await Promise.all(owed)).map(({ data }) => data)];
    return { ...own, columns: own.columns.map((_, i) => found[i % shares]![i]!) };
  } finally {
    for (const helper of helpers) helper.stop();
  }
}
