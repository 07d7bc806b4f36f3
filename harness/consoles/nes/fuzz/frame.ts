import { hex } from '../../../../model/bits.js';
import {
  indent,
  REPORT_SIGNATURE,
  type Probe,
  type RomFrame,
  type RomKit,
} from '../../../core/facets/fuzz-rom.js';

/** Its lines may define local labels, and may leave S and P as they like. */
export interface NesProbe extends Probe {
  /** Lines that run first. */
  readonly setUp: readonly string[];
  /** Lines that run last, to put the readings at `Readings`. */
  readonly windUp: readonly string[];
}

/** Clear of the frame's own report at the start of cartridge RAM. */
const REPORT_ADDRESS = 0x7000;
const READINGS_ADDRESS = 0x0400;

const START = ['INCLUDE "include/test.inc"', '', 'SECTION "Probes", PRGX[$8000]', 'Main:'];

export const nesFrame = (kit: RomKit): RomFrame<NesProbe> => ({
  // There is no serial port, and a saved ROM gives its verdict at $6000, so only memory will do.
  channels: ['memory'],
  probesPerRom: 96,
  framesPerProbe: 1,

  reportingRom(probes) {
    let next = REPORT_ADDRESS + REPORT_SIGNATURE.length;
    const lines = probes.flatMap((probe, i) => {
      const readings = next;
      next += probe.readings.length;
      return [`Probe${i}:`, ...body(probe, readings)];
    });
    const signature = REPORT_SIGNATURE.map((byte, i) => `store ${REPORT_ADDRESS + i}, ${byte}`);
    return kit.assemble('probes', [...START, ...lines, ...indent([...signature, 'jmp @'])].join('\n')).rom;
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
      ...START,
      ...indent(probe.notes.map((note) => `; ${note}`)),
      ...body(probe, READINGS_ADDRESS),
      ...indent([...checks, 'jmp Pass']),
      '',
    ].join('\n');
    return { source, rom: kit.assemble('probes', source).rom, seconds: 1, signals: ['blargg'] };
  },
});

function body({ setUp, lines, windUp }: NesProbe, readings: number): string[] {
  const putInOrder = ['sei', 'cld', 'ldx #$FF', 'txs'];
  return indent([`DEF Readings = $${hex(readings, 4)}`, ...setUp, ...lines, ...windUp, ...putInOrder]);
}
