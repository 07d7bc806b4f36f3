import { hex } from '../../../../model/bits.js';
import type { Reading } from '../../../core/facets/fuzz-rom.js';

/** What a script can read or write, by the name that findings give it. */
// prettier-ignore
export const PLACES = {
  DIV: 'rDIV', TIMA: 'rTIMA', TMA: 'rTMA', TAC: 'rTAC', IF: 'rIF', IE: 'rIE',
  LCDC: 'rLCDC', STAT: 'rSTAT', SCX: 'rSCX', LY: 'rLY', LYC: 'rLYC', WY: 'rWY', WX: 'rWX', DMA: 'rDMA',
  VRAM: 'vByte', OAM: 'OBJECTS + 4', WRAM: 'wBytes', 'echo RAM': 'wBytes + $2000', ROM: 'RomSource',
} as const;
export type Place = keyof typeof PLACES;

export type Action =
  | { readonly kind: 'write'; readonly place: Place; readonly value: number }
  | { readonly kind: 'read'; readonly place: Place }
  | { readonly kind: 'ei' | 'di' | 'halt' | 'ei; halt' };

/** An action, so many M-cycles after the one before. */
export interface Step {
  readonly wait: number;
  readonly action: Action;
}

export interface Script {
  readonly steps: readonly Step[];
  /** The X positions of objects on the first lines. */
  readonly objects: readonly number[];
}

const FIELDS: Partial<Record<Place, Reading['fields']>> = {
  STAT: { 0x03: 'STAT mode', 0x04: 'STAT LYC flag' },
  IF: { 0x01: 'IF VBlank bit', 0x02: 'IF STAT bit', 0x04: 'IF timer bit' },
};

/** A runs through INC twice under the HALT bug. */
const AFTER_HALT = ['inc a', 'ld [hl+], a'];

export function linesOf(action: Action): string[] {
  switch (action.kind) {
    case 'write':
      return [`store ${PLACES[action.place]}, $${hex(action.value)}`];
    case 'read':
      return [`record ${PLACES[action.place]}`];
    case 'halt':
      return ['xor a', 'halt', ...AFTER_HALT];
    case 'ei; halt':
      return ['xor a', 'ei', 'halt', ...AFTER_HALT];
    default:
      return [action.kind];
  }
}

/** In M-cycles, leaving out sleep and interrupts. */
export function durationOf({ kind }: Action): number {
  return { write: 6, read: 6, ei: 1, di: 1, halt: 5, 'ei; halt': 6 }[kind];
}

export function readingOf(action: Action): Reading | undefined {
  if (action.kind === 'read') return { name: action.place, fields: FIELDS[action.place] };
  return action.kind.endsWith('halt')
    ? { name: 'runs of the INC A after HALT', fields: { 0xff: 'next instruction' } }
    : undefined;
}
