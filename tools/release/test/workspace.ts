import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** Every package that is published, as its manifest and its folder. */
export const PUBLISHED = ["packages", "apps"]
  .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => join(ROOT, group, name)))
  .map((folder) => ({ ...readJson(join(folder, "package.json")), folder }))
  .filter((manifest) => !manifest.private);
