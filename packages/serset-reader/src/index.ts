export { type Dataset, ReadError, type TextOptions } from "@statakit/stata-types";
export { readSerset, readSersets } from "./read-sersets.js";
export { readStoredSerset, type StoredSerset } from "./stored-serset.js";
