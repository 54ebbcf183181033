/** How deep combined graphs may nest. */
export const MAX_DEPTH = 16;
export const MAX_PANELS = 1000;
/** In one panel. */
export const MAX_PLOTS = 5000;
/** The highest number of an axis, which is also the most variables in a matrix. */
export const MAX_AXES = 100;
/** In one list of ticks or added lines. */
export const MAX_TICKS = 2000;
/** A graph may be used by many panels, so the characters of statements that are read are counted over all of them. */
export const MAX_STATEMENT_CHARACTERS = 20_000_000;
/** Likewise the rows of bar, dot, box and pie graphs, which are copied. */
export const MAX_BARS = 500_000;
/** In the command of one of those graphs. */
export const MAX_OPTIONS = 1000;
export const MAX_TABLE_ROWS = 5_000_000;
