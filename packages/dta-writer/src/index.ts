export { WriteError, type WriteErrorCode } from "@statakit/stata-types";
export { type LegalNameOptions, legalNames } from "./legal-names.js";
export type { DtaRelease } from "./releases.js";
export { streamDta, streamDtaFromBatches } from "./stream-dta.js";
export type { StreamDtaOptions, WriteDtaOptions } from "./target.js";
export { writeDta } from "./write-dta.js";
