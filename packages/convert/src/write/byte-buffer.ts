const encoder = /* @__PURE__ */ new TextEncoder();

/** Text on its way out, kept as UTF-8 from the start: joining strings is several times slower. */
export class ByteBuffer {
  bytes = new Uint8Array(1 << 12);
  view = new DataView(this.bytes.buffer);
  length = 0;

  /** Makes room for `count` more bytes, which the caller may then store directly. */
  reserve(count: number): void {
    if (this.length + count > this.bytes.length) this.#grow(this.length + count);
  }

  byte(value: number): void {
    this.reserve(1);
    this.bytes[this.length++] = value;
  }

  append(source: Uint8Array): void {
    this.reserve(source.length);
    const { bytes, length } = this;
    if (source.length > 32) bytes.set(source, length);
    else for (let i = 0; i < source.length; i++) bytes[length + i] = source[i]!;
    this.length += source.length;
  }

  text(text: string): void {
    this.reserve(text.length * 3);
    const { bytes, length } = this;
    // Most cells are short and ASCII, and a call to the encoder costs more than copying them.
    let copied = 0;
    if (text.length <= 64) {
      for (let unit; copied < text.length && (unit = text.charCodeAt(copied)) < 0x80;) bytes[length + copied++] = unit;
    }
    this.length += copied === text.length ? copied : encoder.encodeInto(text, bytes.subarray(length)).written;
  }

  /** Whether there is enough to be worth handing on. */
  get full(): boolean {
    return this.length >= 1 << 20;
  }

  /** A copy of the contents, which leaves the buffer empty. */
  take(): Uint8Array {
    const chunk = this.bytes.slice(0, this.length);
    this.length = 0;
    return chunk;
  }

  #grow(needed: number): void {
    const larger = new Uint8Array(Math.max(needed, this.bytes.length * 2));
    larger.set(this.bytes.subarray(0, this.length));
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}
