import { hex, highByte, lowByte } from '../../../../model/bits.js';
import {
  CHANNELS,
  indent,
  REPORT_SIGNATURE,
  type Channel,
  type Probe,
  type RomFrame,
  type RomKit,
} from '../../../core/facets/fuzz-rom.js';
import { BANK_START, Linker } from './linker.js';
import { RUNTIME } from './runtime.js';

export interface GameBoyProbe extends Probe {
  /** Lines that run first, with the LCD off. */
  readonly setUp?: readonly string[];
  /** Lines that run last, to put the readings at `hReadings` or the machine in order. */
  readonly windUp?: readonly string[];
  readonly inHighRam?: boolean;
}

/** Clear of the frame's own report at the start of cartridge RAM. */
const REPORT_ADDRESS = 0xb000;
const TILES_ACROSS = 16;

/** Each shows the BC bytes at `wReport`. */
const REPORTERS: Readonly<Record<Channel, string>> = {
  // Backwards, so that the signature comes last.
  memory: `
    ld hl, ${REPORT_ADDRESS} - 1 :: add hl, bc :: ld d, h :: ld e, l
    ld hl, wReport - 1 :: add hl, bc
.byte
    ld a, [hl-] :: ld [de], a :: dec de
    ld a, h :: cp HIGH(wReport) :: jr nc, .byte`,
  // A byte is a row of a tile, black on white. The LCD may show nothing of its first frame.
  screen: `
    ld hl, TILES :: ld de, wReport
.row
    ld a, [de] :: inc de :: ld [hl+], a :: ld [hl+], a
    dec bc :: ld a, b :: or c :: jr nz, .row
    ld hl, MAP_0 :: ld de, 32 - ${TILES_ACROSS} :: xor a
.line
    ld b, ${TILES_ACROSS}
.tile
    ld [hl+], a :: inc a :: dec b :: jr nz, .tile
    add hl, de :: and a :: jr nz, .line
    put rBGP, %11100100
    put rLCDC, LCD_ON`,
  serial: `
    ld hl, wReport
.byte
    ld a, [hl+] :: push hl :: ld de, wMessage :: call CopyHex :: pop hl
    ld a, [wMessage] :: call Send
    ld a, [wMessage + 1] :: call Send
    dec bc :: ld a, b :: or c :: jr nz, .byte
    ld a, "\\n" :: call Send`,
};

/** All of a reporting ROM but its probes. Their bank begins with the address of the code that runs them. */
function baseSource(channel: Channel): string {
  return `INCLUDE "include/test.inc"
${RUNTIME}
DEF wReport EQU $C400
DEF wNext EQU $C3FE
SECTION "Reporting", ROM0[$200]
Main:
    call FillSources
    ld hl, wReport :: ld de, Signature :: ld b, ${REPORT_SIGNATURE.length} :: call Append
    ld hl, ${BANK_START} :: ld a, [hl+] :: ld h, [hl] :: ld l, a
    jp hl
; Appends B readings to the report.
Collect:
    ld a, [wNext] :: ld l, a :: ld a, [wNext + 1] :: ld h, a
    ld de, hReadings
Append:
    call Copy
    ld a, l :: ld [wNext], a :: ld a, h :: ld [wNext + 1], a
    ret
Signature:
    db ${REPORT_SIGNATURE.join(', ')}
Report:${REPORTERS[channel]}
.forever
    jr .forever`;
}

const linkers: Partial<Record<Channel, Linker>> = {};

export const gameBoyFrame = (kit: RomKit): RomFrame<GameBoyProbe> => ({
  channels: CHANNELS,
  // The longest probes, with their launches, still fit in a bank.
  probesPerRom: 48,
  framesPerProbe: 10,

  reportingRom(probes, channel) {
    const linker = (linkers[channel] ??= new Linker(kit, baseSource(channel)));
    const bank = [0, 0];
    const launches = probes.flatMap((probe) => {
      const start = bank.length;
      linker.append(bank, body(probe));
      const { length } = probe.readings;
      const collect = length > 0 ? [`ld b, ${length} :: call Collect`] : [];
      return [...launch(probe, BANK_START + start, bank.length - start), ...collect];
    });
    const entry = BANK_START + bank.length;
    bank.splice(0, 2, lowByte(entry), highByte(entry));
    const size = probes.reduce((sum, { readings }) => sum + readings.length, REPORT_SIGNATURE.length);
    linker.append(bank, [...launches, 'call Reset', `ld bc, ${size}`, 'jp Report']);
    return linker.link(bank);
  },

  reportRange: (length) => [REPORT_ADDRESS, length],

  readScreen({ width, pixels }, length) {
    const green = (byte: number, bit: number): number => {
      const tile = byte >> 3;
      const y = 8 * Math.floor(tile / TILES_ACROSS) + (byte & 7);
      return pixels[4 * (y * width + 8 * (tile % TILES_ACROSS) + 7 - bit) + 1];
    };
    // The signature's first byte has bit 0 set and bit 1 clear, which gives the emulator's two shades.
    const middle = (green(0, 0) + green(0, 1)) / 2;
    return Array.from({ length }, (_, byte) =>
      [0, 1, 2, 3, 4, 5, 6, 7].reduce((sum, bit) => sum | (Number(green(byte, bit) < middle) << bit), 0),
    );
  },

  checkingRom(probe, expected, comment) {
    const checks = probe.readings.flatMap(({ name }, i) => [
      `ldh a, [hReadings + ${i}]`,
      `expect $${hex(expected[i])}, "${name}, reading ${i + 1}"`,
    ]);
    const source = [
      ...comment.map((line) => `; ${line}`),
      '; To rebuild it: mcycle assemble FILE --title "MCYCLE TEST"',
      '',
      'INCLUDE "include/test.inc"',
      RUNTIME,
      'SECTION "Finding", ROM0[$200]',
      'Main:',
      ...indent(['call FillSources', ...launch(probe, 'Probe', 'Probe.end - Probe'), ...checks, 'jp Pass']),
      '',
      'Probe:',
      ...indent([...probe.notes.map((note) => `; ${note}`), ...body(probe)]),
      '.end',
      '',
    ].join('\n');
    return {
      source,
      rom: kit.assemble('finding', source).rom,
      seconds: 1,
      signals: ['blargg', 'mooneye', 'pass-screen'],
    };
  },
});

function launch(
  { setUp = [], inHighRam }: GameBoyProbe,
  start: string | number,
  size: string | number,
): string[] {
  const run = inHighRam ? [`ld b, ${size}`, 'call RunInHighRam'] : ['call Run'];
  return ['call Reset', ...setUp, `ld de, ${start}`, ...run];
}

function body({ lines, windUp = [] }: GameBoyProbe): string[] {
  return [...lines, ...windUp, 'ret'];
}
