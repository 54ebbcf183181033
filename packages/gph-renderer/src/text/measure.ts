import type { TextRun } from "@statakit/gph-extractor";

/** The widths of the printable ASCII characters in Helvetica and Arial, in hundredths of the font's size. */
// prettier-ignore
const ASCII_WIDTHS = [
  28, 28, 35, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 58, 58,
  58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 28,
  28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50, 72, 50, 50,
  50, 33, 26, 33, 58,
];

/** How much smaller a subscript or a superscript is. */
export const SCRIPT_SCALE = 0.7;

function characterWidth(char: string): number {
  const code = char.codePointAt(0)!;
  if (code < 127) return ASCII_WIDTHS[code - 32] ?? 28;
  if (/\p{M}/u.test(char)) return 0;
  if (code >= 0x2e80 || (code >= 0x2190 && code < 0x2200)) return 100;
  return char === char.toLowerCase() ? 56 : 70;
}

/** An estimate of a line's width at a size of 1, since there is no font to ask. */
export function lineWidth(runs: readonly TextRun[]): number {
  let total = 0;
  for (const { text, bold, script, family } of runs) {
    let width = 0;
    for (const char of text) width += family === "mono" ? 60 : characterWidth(char);
    total += (width / 100) * (bold ? 1.07 : 1) * (script === 0 ? 1 : SCRIPT_SCALE);
  }
  return total;
}
