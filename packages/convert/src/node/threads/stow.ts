// Arrays go between threads in shared memory that is used again and again. Cloning or transferring
// them would take fresh memory each time, which costs more than much of the work.
import type { Held, Numbers, Parcel } from "../../common/threads/job.js";

type ArrayType = new (buffer: SharedArrayBuffer, offset: number, length: number) => Numbers;

const TYPES = [Uint8Array, Int8Array, Int16Array, Int32Array, Float32Array, Float64Array];

/** A parcel whose arrays lie end to end in `space`. Even a view of an array is slow to clone. */
export interface Stowed<Data> {
  readonly data: Data;
  readonly space: SharedArrayBuffer;
  /** For each array, its place in `TYPES` and then its length. */
  readonly layout: Float64Array;
}

const aligned = (bytes: number): number => Math.ceil(bytes / 8) * 8;

/** Copies a parcel's arrays into `free`, or into a larger space if they do not fit. */
export function stow<Data>(
  { data, arrays = [] }: Parcel<Data>,
  free: SharedArrayBuffer | undefined,
): Stowed<Data> {
  const size = arrays.reduce((sum, { byteLength }) => sum + aligned(byteLength), 0);
  // With an eighth to spare, parcels of nearly one size do not each need new memory.
  const space =
    free && free.byteLength >= size ? free : new SharedArrayBuffer(aligned(size + size / 8));
  const layout = new Float64Array(2 * arrays.length);
  arrays.forEach((array, i) => {
    layout[2 * i] = TYPES.findIndex((type) => array instanceof type);
    layout[2 * i + 1] = array.length;
  });
  const stowed = { data, space, layout };
  unstow(stowed).arrays!.forEach((copy, i) => copy.set(arrays[i]!));
  return stowed;
}

export function unstow<Data>({ data, space, layout }: Stowed<Data>): Parcel<Data> {
  const arrays: Numbers[] = [];
  for (let i = 0, offset = 0; i < layout.length; i += 2) {
    const array = new (TYPES[layout[i]!] as ArrayType)(space, offset, layout[i + 1]!);
    arrays.push(array);
    offset += aligned(array.byteLength);
  }
  return { data, arrays };
}

/** Releasing it adds its space to `spaces`. */
export function held<Data>(stowed: Stowed<Data>, spaces: SharedArrayBuffer[]): Held<Data> {
  return { ...unstow(stowed), release: () => void spaces.push(stowed.space) };
}
