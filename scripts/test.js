// `npm test` installs, builds and runs every package's tests.
import { install, pnpm } from "./bootstrap.js";

install();
pnpm(["run", "build"], "inherit");
pnpm(["--recursive", "--workspace-concurrency=1", "--no-bail", "run", "test"], "inherit");
