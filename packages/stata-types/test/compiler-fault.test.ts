import { setFlagsFromString } from "node:v8";
import { runInThisContext } from "node:vm";
import { expect, test } from "vitest";
import { dateUnit } from "../src/index.js";
import { parseFormat } from "../src/internal/index.js";

// The fault itself is a race, so this asks V8 whether a string is of the kind that is safe from it.
setFlagsFromString("--allow-natives-syntax");
const isLiteral = runInThisContext("(text) => %IsInternalizedString(text)");

test("a unit or a style is a literal, which Node 20 and 22 compare soundly", () => {
  expect(isLiteral(["t", "d"].join(""))).toBe(false);
  const units = [..."cCdwmqhy"].map((letter) => dateUnit(`%t${letter}`));
  const names = [...units, parseFormat("%tdCCYY").unit, parseFormat("%21x").style];
  expect(names.filter((name) => !isLiteral(name))).toEqual([]);
});
