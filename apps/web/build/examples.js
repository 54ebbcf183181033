/** The files of examples/ that the first screen offers. */
export const EXAMPLES = [];
