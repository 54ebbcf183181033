export { spill } from "./spill.js";
export { type ThreadOptions, workerThreads } from "./threads/pool.js";
