import type { AnyFile } from "@statakit/convert/internal";
import { auditGraph, type GraphAudit } from "@statakit/gph-extractor";
import { auditSersets } from "@statakit/gph-extractor/internal";
import type { Warning } from "@statakit/stata-types";
import { auditText, closingText } from "../audit-text.js";
import { goingOn } from "../each-file.js";
import { findGraphs, type Found } from "../find-files.js";
import { openAnyInput, requireGraph } from "../input.js";
import { tellWarnings } from "../notices.js";
import { print } from "../output/stdout.js";
import type { ReadFlags } from "../read-flags.js";
import { type GraphJob, graphJob, workAhead } from "../work-ahead.js";

export interface AuditFlags extends ReadFlags {
  readonly json?: boolean;
  readonly strict?: boolean;
}

interface Audited {
  readonly result: GraphAudit;
  /** Those of opening the file. */
  readonly warnings: readonly Warning[];
}

const AS_IS_AUDIT: GraphAudit = {
  ...auditSersets([]),
  incomplete: true,
  warnings: [
    { code: "as-is", message: "It was saved as-is: it holds shapes, which were not looked at." },
  ],
};

export async function audit(paths: readonly string[], flags: AuditFlags): Promise<void> {
  const files: ({ path: string } & GraphAudit)[] = [];
  const found = findGraphs(paths);
  const report = async ({ path }: Found, done: Audited | undefined): Promise<void> => {
    const { result, warnings } = done ?? (await auditFile(path, flags));
    tellWarnings(path, warnings);
    files.push({ path, ...result });
    if (!flags.json) await print(auditText(path, result));
  };
  const failed = await goingOn(found, report, workAhead(found, AUDIT_GRAPH, flags));
  if (flags.json) await print(`${JSON.stringify({ files, failed }, undefined, 2)}\n`);
  else if (files.length > 0) await print(closingText(files, failed.length));
  const hidesSomething = files.some(({ hidden }) => hidden.length > 0);
  if (flags.strict && hidesSomething) process.exitCode = 1;
}

export const AUDIT_GRAPH: GraphJob<AuditFlags, Audited> = graphJob(
  "audit-graph",
  async (flags) => (path) => auditFile(path, flags),
);

async function auditFile(path: string, flags: AuditFlags): Promise<Audited> {
  const file = await openAnyInput(path, flags);
  return { result: await auditOf(file), warnings: file.warnings };
}

async function auditOf(file: AnyFile): Promise<GraphAudit> {
  if (file.asIs) return AS_IS_AUDIT;
  if (file.format !== "serset") return auditGraph(requireGraph(file));
  return auditSersets(await Promise.all(file.datasets.map((dataset) => dataset.read())));
}
