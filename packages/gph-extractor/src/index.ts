export { type Dataset, ReadError, type TextOptions, type Warning } from "@statakit/stata-types";
export type { GphHeader } from "./file/header.js";
export { type Gph, readGph } from "./read-gph.js";
