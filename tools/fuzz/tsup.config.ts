import { defineConfig } from "tsup";

// The packages are bundled from their source, so nothing has to be built first.
export default defineConfig({
  entry: ["src/main.ts", "src/worker.ts"],
  format: "esm",
  target: "node20",
  clean: true,
  silent: true,
  removeNodeProtocol: false,
});
