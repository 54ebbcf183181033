import { writeFileSync } from "node:fs";
import { generatedFiles } from "./generated-files.js";

for (const [url, bytes] of generatedFiles()) writeFileSync(url, bytes);
