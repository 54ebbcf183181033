import { mergeConfig } from "vitest/config";
import shared from "../../config/vitest.js";

// The types of importDta's results are a feature, so the compiler runs as a part of the tests.
export default mergeConfig(shared, { test: { typecheck: { enabled: true } } });
