import { setFlagsFromString } from "node:v8";

/** The V8 of Node 24, in which the fault does not show. */
const FIRST_SOUND_V8 = 13;

let isAvoided = false;

/**
 * Node 20 and 22 can compile `unit === "td"` to false although the strings are equal. It takes a
 * string that was made at run time and then used as a key, and a garbage collection that swaps it
 * for the engine's shared copy while a function that holds it is being compiled. This turns the
 * swapping off for the whole process. Every string that goes to a thread is made at run time.
 */
export function avoidCompilerFault(): void {
  if (isAvoided || Number.parseInt(process.versions.v8) >= FIRST_SOUND_V8) return;
  isAvoided = true;
  setFlagsFromString("--no-shortcut-strings-with-stack");
}
