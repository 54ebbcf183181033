// What statakit's packages share among themselves. None of it is promised to other programs.
export { CONVERT_JOBS } from "../threads/jobs.js";
export { serve } from "../threads/serve.js";
export { avoidCompilerFault } from "../compiler-fault.js";
