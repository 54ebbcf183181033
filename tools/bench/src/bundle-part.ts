import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import type { Section } from "./markdown.js";
import { inRepository } from "./settings.js";

/** A package, and the exports that a program takes from it if not all. */
const BUNDLES: readonly (readonly [string, ...string[]])[] = [
  ["serset-reader"],
  ["dta-reader"],
  ["gph-extractor"],
  ["gph-extractor", "readGph"],
  ["gph-extractor", "readGph", "plotTable", "parseSmcl"],
];

export async function bundlePart(): Promise<Section> {
  const rows = [["Package", "Exports", "Minified", "Gzipped"]];
  for (const [name, ...names] of BUNDLES) {
    const contents = `export ${names.length > 0 ? `{ ${names.join()} }` : "*"} from "./index.js";`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: inRepository(`packages/${name}/dist`) },
      bundle: true,
      minify: true,
      format: "esm",
      platform: "browser",
      write: false,
    });
    const bundle = outputFiles[0]!.contents;
    const gzipped = gzipSync(bundle).length / 1000;
    const sizes = [bundle.length / 1000, gzipped].map((size) => `${size.toFixed(1)} KB`);
    rows.push([`\`${name}\``, names.map((each) => `\`${each}\``).join(", ") || "all", ...sizes]);
  }
  const note =
    "The exports with all that they depend on, even what loads on first use, bundled for a browser by esbuild.";
  return { title: "Bundle sizes", note, rows };
}
