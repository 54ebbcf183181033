import { displayWidth, escapeControls, firstColumns } from "../terminal-text.js";

/** A name in at most `width` columns, as Stata shortens it: `displacement` in 8 is `displa~t`. */
export function abbreviate(name: string, width: number): string {
  const text = escapeControls(name);
  if (displayWidth(text) <= width) return text;
  const last = [...text].at(-1)!;
  return `${firstColumns(text, width - 1 - displayWidth(last))}~${last}`;
}
