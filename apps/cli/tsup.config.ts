import { defineConfig } from "tsup";

// Wholly bundled, so that it starts fast and installs from a git URL. What a command loads on demand is a chunk.
export default defineConfig({
  entry: { statakit: "src/main.ts" },
  format: "esm",
  target: "node20",
  splitting: true,
  clean: true,
  silent: true,
  removeNodeProtocol: false,
  // The CommonJS libraries in the bundle call require for Node's own modules.
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
});
