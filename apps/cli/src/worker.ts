// What a worker thread runs.
import { CONVERT_JOBS, serve } from "@statakit/convert/node/internal";

serve({
  ...CONVERT_JOBS,
  "audit-graph": async () => (await import("./commands/audit.js")).AUDIT_GRAPH,
  "draw-graph": async () => (await import("./commands/render.js")).DRAW_GRAPH,
  "print-tables": async () => (await import("./table-files.js")).PRINT_TABLES,
});
