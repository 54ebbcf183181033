import { isUtf8 } from "@statakit/binary-io";

/** Whether some bytes are valid UTF-8 and hold no NUL. */
export function isCleanPiece(bytes: Uint8Array): boolean {
  // Node's own test is over ten times as fast. Asking for it like this leaves bundlers nothing to find.
  const node = globalThis.process?.getBuiltinModule?.("node:buffer");
  if (!node) return isCleanAnywhere(bytes);
  const buffer = node.Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return node.isUtf8(buffer) && !buffer.includes(0);
}

/** The same in a browser. */
export function isCleanAnywhere(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { length } = bytes;
  for (let at = 0; at < length;) {
    // Skips eight bytes at a time. Subtracting 1 from each byte sets the top bit of any that is 0.
    for (; at + 8 <= length; at += 8) {
      const first = view.getInt32(at, true);
      const second = view.getInt32(at + 4, true);
      if (((first | (first - 0x01010101) | second | (second - 0x01010101)) & 0x80808080) !== 0)
        break;
    }
    while (at < length && bytes[at]! > 0 && bytes[at]! < 0x80) at++;
    const start = at;
    while (at < length && bytes[at]! >= 0x80) at++;
    if (bytes[at] === 0 || !isUtf8(bytes, start, at)) return false;
  }
  return true;
}
