/**
 * Reads the record that a check's ROM publishes: a mark, the salt, how the check ended, its values and a
 * checksum. Each channel carries the same bytes, so no adapter learns less than another.
 */
import type { CheckFrame } from '../core/facets/checks.js';
import type { Registers } from '../core/vector.js';
import type { Image } from '../files/png.js';
import { colourAt, colourDistance } from '../pictures/screens.js';

export const RECORD_BYTES = 36;
const MARK = 0xa5;
const CELL = 8;
const COLUMNS = 16;
/** Where else to look for the grid, on a screen that is cropped or scrolled a little. */
const SHIFTS = [0, -8, -4, 4, 8, -12, -16];

export interface CheckRecord {
  readonly values: readonly number[];
  /** The CPU ran into unused ROM, so the values are not to be trusted. */
  readonly strayed: boolean;
}

/** Undefined unless the bytes are a whole record of the check with this salt. */
export function recordInBytes(bytes: readonly number[], salt: number): CheckRecord | undefined {
  const [mark, low, ending, ...rest] = bytes;
  if (bytes.length !== RECORD_BYTES || mark !== MARK || low !== (salt & 0xff)) return undefined;
  const values = rest.slice(0, -1);
  const checksum = values.reduce((total, value) => total + value, ending + (salt >> 8)) & 0xff;
  return checksum === rest.at(-1) ? { values, strayed: ending !== 0 } : undefined;
}

/** Each half of a byte is a letter from `a` to `p`. */
export function recordInText(text: string, salt: number): CheckRecord | undefined {
  const half = (at: number): number => text.charCodeAt(at) - 'a'.charCodeAt(0);
  for (const { index } of text.matchAll(new RegExp(`(?=[a-p]{${2 * RECORD_BYTES}})`, 'g'))) {
    const bytes = Array.from(
      { length: RECORD_BYTES },
      (_, place) => 16 * half(index + 2 * place) + half(index + 2 * place + 1),
    );
    const record = recordInBytes(bytes, salt);
    if (record) return record;
  }
  return undefined;
}

/** At each breakpoint, L is a byte's place and C is the byte. */
export function recordInBreakpoints(stops: readonly Registers[], salt: number): CheckRecord | undefined {
  const last = stops.slice(-RECORD_BYTES);
  if (!last.every(({ l }, place) => l === place)) return undefined;
  return recordInBytes(
    last.map(({ c }) => c),
    salt,
  );
}

/** A solid tile is a set bit. The mark begins with one of each kind, so any two colours will do. */
export function recordOnScreen(image: Image, { grid }: CheckFrame, salt: number): CheckRecord | undefined {
  for (const down of SHIFTS) {
    for (const right of SHIFTS) {
      const cell = (index: number): number =>
        colourAt(
          image,
          grid.x + right + CELL * (index % COLUMNS) + CELL / 2,
          grid.y + down + CELL * Math.floor(index / COLUMNS) + CELL / 2,
        );
      const [ink, paper] = [cell(0), cell(1)];
      const byteAt = (place: number): number => {
        let byte = 0;
        for (let index = 8 * place; index < 8 * place + 8; index++)
          byte = 2 * byte + Number(colourDistance(cell(index), ink) < colourDistance(cell(index), paper));
        return byte;
      };
      if (ink === paper || byteAt(0) !== MARK) continue;
      const record = recordInBytes(
        Array.from({ length: RECORD_BYTES }, (_, place) => byteAt(place)),
        salt,
      );
      if (record) return record;
    }
  }
  return undefined;
}
