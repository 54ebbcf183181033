import { expect, test } from "vitest";
import { variableFormatter } from "../src/index.js";

test("a variable's malformed or mismatched format gives way to its type's default", () => {
  expect(variableFormatter({ type: "float", format: "%9.0q" })(0.5)).toBe("       .5");
  expect(variableFormatter({ type: "byte", format: "%9s" })(".a")).toBe("      .a");
  expect(variableFormatter({ type: "str3", format: "%td" })("abc")).toBe("      abc");
});
