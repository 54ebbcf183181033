export { spill } from "./spill.js";
export { workerThreads } from "./threads/pool.js";
