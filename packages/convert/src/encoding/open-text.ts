import {
  type ByteSource,
  damaged,
  encodingName,
  ReadError,
  textDecoder,
} from "@statakit/binary-io";
import type { Warning } from "@statakit/stata-types";
import { cutPieces, type PieceOptions } from "../common/pieces.js";
import { cutAfterCell } from "./cell-runs.js";
import { isCleanPiece } from "./clean-text.js";
import { type Decoding, recode } from "./recode.js";
import { utf16Encoding } from "./utf16.js";

export interface Text {
  /** Valid UTF-8, with no byte-order mark and no NUL. */
  readonly source: ByteSource;
  /** What `withoutMarks` made that from. */
  readonly marked: ByteSource;
  readonly warnings: readonly Warning[];
}

const HEAD_BYTES = 4096;
/** A DOS program ends its files with Ctrl-Z. */
const CTRL_Z = 0x1a;

/**
 * A text file of any size as UTF-8, so that its readers know only that. The encoding is that of the
 * byte-order mark, else `encoding`, else UTF-8, else what is detected.
 */
export async function openText(file: ByteSource, options: PieceOptions): Promise<Text> {
  const { encoding, signal } = options;
  const head = await file.read(0, Math.min(file.size, HEAD_BYTES), { signal });
  if (head[0] === 0xff && head[1] === 0xfe && head[2] === 0 && head[3] === 0)
    throw new ReadError("unsupported", "The text is in UTF-32. Save it again as UTF-8.");
  const isMarked = head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf;
  const given = encoding === undefined ? undefined : encodingName(encoding);
  const known = isMarked ? "utf-8" : (utf16Encoding(head) ?? given);

  const { source, warnings } = known?.startsWith("utf-16")
    ? await recode(file, utf16Decoding(file, known), options)
    : await fromBytes(file, known, options);
  return { source: await withoutMarks(source, signal), marked: source, warnings };
}

async function fromBytes(
  file: ByteSource,
  known: string | undefined,
  options: PieceOptions,
): Promise<Omit<Text, "marked">> {
  const mayBeUtf8 = known === undefined || known === "utf-8";
  if (mayBeUtf8 && (await isCleanUtf8(file, options))) return { source: file, warnings: [] };
  const { chooseDecoding } = await import("./choose-decoding.js");
  return recode(file, await chooseDecoding(file, known, options), options);
}

async function isCleanUtf8(file: ByteSource, options: PieceOptions): Promise<boolean> {
  for await (const { bytes } of cutPieces(file, 0, cutAfterCell, options))
    if (!isCleanPiece(bytes)) return false;
  return true;
}

function utf16Decoding(file: ByteSource, encoding: string): Decoding {
  if (file.size % 2 === 1) throw damaged("its UTF-16 text ends in half a character", file.size - 1);
  const highByte = encoding === "utf-16le" ? 1 : 2;
  const cut = (bytes: Uint8Array): number => {
    const end = bytes.length - (bytes.length % 2);
    const endsInHalfPair = end > 0 && (bytes[end - highByte]! & 0xfc) === 0xd8;
    return endsInHalfPair ? end - 2 : end;
  };
  return { cut, decode: textDecoder(encoding), warnings: () => [] };
}

export async function withoutMarks(
  source: ByteSource,
  signal: AbortSignal | undefined,
): Promise<ByteSource> {
  const head = await source.read(0, Math.min(source.size, 3), { signal });
  const start = head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf ? 3 : 0;
  const [last] = source.size > start ? await source.read(source.size - 1, 1, { signal }) : [];
  return {
    size: source.size - start - (last === CTRL_Z ? 1 : 0),
    read: (offset, length, options) => source.read(start + offset, length, options),
  };
}
