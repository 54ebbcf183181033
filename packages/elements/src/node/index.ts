export { ReadError, WriteError } from "@statakit/stata-types";
export type * from "../index.js";
export { exportDta, importDta } from "./files.js";
