/**
 * Whether a save holds nothing past its first `length` bytes. Some emulators and flash cartridges write a
 * fixed size, filled out with one value or with mirrors of the RAM.
 */
export function isPadded(save: Uint8Array, length: number): boolean {
  if (save.length <= length || save.length % 256 !== 0) return false;
  const padding = save.subarray(length);
  return (
    padding.every((byte) => byte === padding[0]) ||
    padding.every((byte, index) => byte === save[index % length])
  );
}
