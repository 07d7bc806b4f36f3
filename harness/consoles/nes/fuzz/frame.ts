import { hex } from '../../../../model/bits.js';
import {
  indent,
  REPORT_SIGNATURE,
  type Probe,
  type RomFrame,
  type RomKit,
  type Signal,
} from '../../../core/facets/fuzz-rom.js';

/** Its lines may define local labels, and may leave S and P as they like. */
export interface NesProbe extends Probe {
  /** Lines that run first. */
  readonly setUp: readonly string[];
  /** Lines that run last, to put the readings at `Readings`. */
  readonly windUp: readonly string[];
  /** What all the probes of its kind share: the cartridge, and the routines that they call. */
  readonly scenery?: Scenery;
}

export interface Scenery {
  /** Lines before the frame's. */
  readonly header?: readonly string[];
  /** Lines after the probes, which are then in the last 8 KiB. */
  readonly routines: readonly string[];
}

/** In the console's own RAM, as a cartridge may have none. Probes keep below it. */
const REPORT_ADDRESS = 0x0400;
/** The tile of the space: after the iNES header, the PRG banks and 32 tiles. */
const fontOf = (rom: Uint8Array): Signal => ({ offset: 16 + rom[4] * 0x4000 + 32 * 16, glyphBytes: 16 });

export const nesFrame = (kit: RomKit): RomFrame<NesProbe> => ({
  channels: ['memory'],
  probesPerRom: 96,
  framesPerProbe: 3,

  reportingRom(probes) {
    let next = REPORT_ADDRESS + REPORT_SIGNATURE.length;
    const lines = probes.flatMap((probe, i) => {
      const readings = next;
      next += probe.readings.length;
      return [`Probe${i}:`, ...body(probe, readings)];
    });
    const signature = REPORT_SIGNATURE.map((byte, i) => `store ${REPORT_ADDRESS + i}, ${byte}`);
    const source = program(probes[0], [...lines, ...indent([...signature, 'jmp @'])]);
    return kit.assemble('probes', source.join('\n')).rom;
  },

  reportRange: (length) => [REPORT_ADDRESS, length],

  checkingRom(probe, expected, comment) {
    const checks = probe.readings.flatMap(({ name }, i) => [
      `lda Readings + ${i}`,
      `expect $${hex(expected[i])}, "${name}"`,
    ]);
    const source = [
      ...comment.map((line) => `; ${line}`),
      '; To rebuild it: mcycle assemble FILE',
      '',
      ...program(probe, [
        ...indent(probe.notes.map((note) => `; ${note}`)),
        ...body(probe, REPORT_ADDRESS),
        ...indent([...checks, 'jmp Pass']),
      ]),
      '',
    ].join('\n');
    const { rom } = kit.assemble('probes', source);
    return { source, rom, seconds: 1, signals: ['blargg', fontOf(rom)] };
  },
});

function program({ scenery }: NesProbe, main: readonly string[]): string[] {
  const { header = [], routines = [] } = scenery ?? {};
  const place = scenery ? [] : ['SECTION "Probes", PRGX[$8000]'];
  return [...header, 'INCLUDE "include/test.inc"', '', ...place, 'Main:', ...main, ...routines];
}

function body({ setUp, lines, windUp }: NesProbe, readings: number): string[] {
  const putInOrder = ['sei', 'cld', 'ldx #$FF', 'txs'];
  return indent([`DEF Readings = $${hex(readings, 4)}`, ...setUp, ...lines, ...windUp, ...putInOrder]);
}
