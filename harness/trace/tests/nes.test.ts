import { describe, expect, it } from 'vitest';
import { Trace } from '../index.js';
import { conventionsOf, diff } from './emulator.js';

/** An NROM cartridge that starts at $C004. Its NMI handler is INY, RTI. */
function romOf(code: string): Uint8Array {
  const rom = new Uint8Array(16 + 0x4000 + 0x2000);
  rom.set([0x4e, 0x45, 0x53, 0x1a, 1, 1]);
  rom.set(Buffer.from(`C8400000${code.replaceAll(' ', '')}`, 'hex'), 16);
  rom.set([0x00, 0xc0, 0x04, 0xc0, 0x03, 0xc0], 16 + 0x3ffa);
  return rom;
}

const ROM = romOf('A2FF 8611 B512 AC1108 A110 B110 6901 E710 8D1440 EA 4C19C0');

/** Worked out from the instructions' definitions. */
const LOG = [
  'C004  A2 FF     LDX #$FF                        A:00 X:00 Y:00 P:24 SP:FD PPU:  0, 21 CYC:7',
  'C006  86 11     STX $11 = 00                    A:00 X:FF Y:00 P:A4 SP:FD PPU:  0, 27 CYC:9',
  'C008  B5 12     LDA $12,X @ 11 = FF             A:00 X:FF Y:00 P:A4 SP:FD PPU:  0, 36 CYC:12',
  'C00A  AC 11 08  LDY $0811 = FF                  A:FF X:FF Y:00 P:A4 SP:FD PPU:  0, 48 CYC:16',
  'C00D  A1 10     LDA ($10,X) @ 0F = 0000 = 00    A:FF X:FF Y:FF P:A4 SP:FD PPU:  0, 60 CYC:20',
  'C00F  B1 10     LDA ($10),Y = FF00 @ FFFF = C0  A:00 X:FF Y:FF P:26 SP:FD PPU:  0, 78 CYC:26',
  'C011  69 01     ADC #$01                        A:C0 X:FF Y:FF P:A4 SP:FD PPU:  0, 93 CYC:31',
  'C013  E7 10    *ISB $10 = 00                    A:C1 X:FF Y:FF P:A4 SP:FD PPU:  0, 99 CYC:33',
  'C015  8D 14 40  STA $4014 = FF                  A:BF X:FF Y:FF P:A5 SP:FD PPU:  0,114 CYC:38',
  'C018  EA        NOP                             A:BF X:FF Y:FF P:A5 SP:FD PPU:  0,126 CYC:42',
];

const traceOf = (rom, options) => [...new Trace(rom, options).lines()];
const shifted = (line, cycles) =>
  line.replace(/ PPU.*CYC:(\d+)/, (_, count) => ` CYC:${Number(count) + cycles}`);

it("writes and reads nestest's format", async () => {
  expect(traceOf(ROM, { lines: 10 })).toEqual(LOG);
  expect(await diff(ROM, LOG)).toMatchObject({
    match: true,
    line: 10,
    compared: ['PC', 'PCMEM', 'A', 'X', 'Y', 'P', 'SP', 'PPU', 'CYC'],
  });
});

describe('conventions', () => {
  const dot = (line) => Number(/, *(\d+) CYC/.exec(line)![1]) - 21;
  const flags = (line) =>
    line.replace(
      / P:(..)/,
      (_, p) =>
        ` P:${[...'NVUBDIZC'].map((name, bit) => (parseInt(p, 16) & (0x80 >> bit) ? name : name.toLowerCase())).join('')}`,
    );

  it.each([
    ['first-cycle', (line) => shifted(line, -7)],
    ['unused-flags', (line) => line.replace(' P:2', ' P:3').replace(' P:A', ' P:B')],
    ['ppu-order', (line) => line.replace(/PPU:.* CYC/, `PPU:${dot(line)},  0 CYC`)],
    ['position', (line) => line.replace(/PPU:.*/, `CYC:${String(dot(line)).padStart(3)} SL:241`)],
    [
      'flags',
      (line) =>
        flags(line)
          .replace(/^(....) {2}(.{8}).*(A:.* SP:..).*/, '$3  $$$1:$2')
          .replace('SP', 'S'),
    ],
  ])('%s is detected', async (name, spell) => {
    const result = await diff(ROM, LOG.map(spell));
    expect(result).toMatchObject({ match: true, matched: 10 });
    expect(conventionsOf(result)).toHaveProperty(name);
    expect(await diff(ROM, LOG.with(6, LOG[6].replace('A:C0', 'A:C1')).map(spell))).toMatchObject({
      match: false,
      line: 7,
    });
  });

  it("OAM DMA's cycles may come with the write, but may not be missing", async () => {
    const log = traceOf(ROM, { lines: 12 }).map((line) => shifted(line, 0));
    const stolen = Number(/\d+$/.exec(log[10])![0]) - 44;
    expect([513, 514]).toContain(stolen);
    expect(conventionsOf(await diff(ROM, log.with(9, shifted(LOG[9], stolen))))['dma-cycles']).toBe('before');
    expect(await diff(ROM, log.with(10, log[10].replace(/\d+$/, '44')))).toMatchObject({
      match: false,
      line: 11,
    });
  });

  it('starting at $C000 is a difference in any ROM but nestest', async () => {
    const log = traceOf(ROM, { entry: 0xc000, lines: 2 });
    expect(await diff(ROM, log)).toMatchObject({ match: false, line: 1 });
    expect(await diff(ROM, log, { entry: 0xc000 })).toMatchObject({ match: true, line: 2 });
  });
});

describe('a difference', () => {
  const changed = async (line, from, to) => {
    const result = await diff(ROM, LOG.with(line - 1, LOG[line - 1].replace(from, to)));
    expect(result).toMatchObject({ match: false, line });
    return result.difference!;
  };

  it('names flags, cycles and bytes', async () => {
    expect((await changed(8, 'P:A4', 'P:E5')).fields).toMatchObject([{ name: 'P', flags: ['V', 'C'] }]);
    expect((await changed(7, 'CYC:31', 'CYC:32')).fields).toMatchObject([
      { name: 'CYC', expected: 31, found: 32 },
    ]);
    expect((await changed(4, '11 08', '11 09')).fields).toMatchObject([{ name: 'PCMEM[2]' }]);
  });

  it('is traced through a mirror, and past dummy reads', async () => {
    expect((await changed(5, 'Y:FF', 'Y:00')).origins).toMatchObject([
      { address: 0x811, events: [{ line: 2, pc: 0xc006 }] },
    ]);
    expect((await changed(4, 'A:FF', 'A:00')).origins).toMatchObject([{ address: 0x11 }]);
  });

  it('says why an NMI was due', async () => {
    const rom = romOf('A980 8D0020 4C06C0');
    const log = traceOf(rom, { seconds: 0.04 });
    const nmi = log.findIndex((line) => line.startsWith('C000'));
    const missed = await diff(rom, log.with(nmi, log[nmi - 1]));
    expect(missed.line).toBe(nmi + 1);
    expect(missed.difference!.origins[0].events[0].text).toContain('the PPU asserted NMI on line 241');
  });
});

it('has a line for every cycle in the bus format, stolen ones too', () => {
  const lines = traceOf(ROM, { format: 'bus', lines: 600 });
  expect(lines.map((line) => parseInt(line))).toEqual(lines.map((_, index) => 7 + index));
  expect(lines.filter((line) => line.includes('dma-write 2004'))).toHaveLength(256);
  expect(lines[4]).toBe('       11  write     0011 FF  line:0   dot:36');
});
