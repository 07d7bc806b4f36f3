import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FormatError } from '../../model/errors.js';
import { parseHeader } from '../../model/nes/cartridge/header.js';
import { Nes } from '../../model/nes/machine.js';
import { buildRom, IRQ_COUNT, Rig } from './rig.js';

const prgBanks = (rig: Rig) => [0x8000, 0xa000, 0xc000, 0xe000].map((address) => rig.read(address));
const chrBanks = (rig: Rig) => Array.from({ length: 8 }, (_, window) => rig.peekPpu(window * 0x400));

/** Which nametable's write each of the four ends up holding. */
function nametables(rig: Rig): string {
  for (const table of [3, 2, 1, 0]) rig.pokePpu(0x2000 + table * 0x400, table);
  return [0, 1, 2, 3].map((table) => rig.peekPpu(0x2000 + table * 0x400)).join('');
}

describe('[nes.cartridge.header]', () => {
  it('reads iNES', () => {
    expect(parseHeader(buildRom({ mapper: 0x42, chrBanks: 3, header: { 6: 0x03 } }))).toMatchObject({
      ...{ format: 'iNES', mapper: 0x42, prgRomSize: 0x8000, chrRomSize: 0x6000, prgRamSize: 0x2000 },
      ...{ mirroring: 'vertical', hasBattery: true, warnings: [] },
    });
  });

  it('reads NES 2.0, with exponent sizes', () => {
    const rom = buildRom({ mapper: 4, header: { 7: 0x08, 8: 0x31, 9: 0x0f, 10: 0x75, 11: 0x09, 12: 1 } });
    rom[4] = (13 << 2) | 1;
    expect(parseHeader(rom)).toMatchObject({
      ...{
        format: 'NES 2.0',
        mapper: 0x104,
        submapper: 3,
        prgRomSize: 0x6000,
        prgRamSize: 0x2800,
        chrRamSize: 0x8000,
      },
      warnings: [expect.stringContaining('50 Hz'), 'ignoring 8192 bytes after the end of the ROM'],
    });
  });

  it('ignores junk', () => {
    const rom = buildRom({ mapper: 2 });
    rom.set(Buffer.from('DiskDude!'), 7);
    const nes = new Nes(rom);
    expect([nes.mapperState.name, nes.warnings]).toEqual([
      'UxROM',
      ['ignoring junk in bytes 7-15 of the header'],
    ]);
  });

  it('loads a trainer at $7000', () => {
    const rom = buildRom({ header: { 6: 0x04 } });
    const nes = new Nes(Buffer.concat([rom.subarray(0, 16), Buffer.alloc(512, 0x77), rom.subarray(16)]));
    expect([0x6fff, 0x7000, 0x71ff, 0x8000].map((address) => nes.peek(address))).toEqual([0, 0x77, 0x77, 0]);
  });

  it.each([
    [new Uint8Array(0), 'not an NES ROM'],
    [buildRom().subarray(0, 9), 'truncated: the header needs 16 bytes, but the file has 9'],
    [buildRom().subarray(0, 20000), 'truncated: the header describes 32784 bytes, but the file has 20000'],
    [buildRom().fill(0, 4, 5), 'no PRG ROM'],
    [buildRom({ header: { 7: 0x08, 9: 0x0f } }), 'whole banks'],
    [buildRom({ mapper: 5 }), 'mapper 5 is not supported (mcycle has 0, 1, 2, 3, 4, 7, 9, 11, 34, 66)'],
  ])('refuses bad file %#', (rom, message) => {
    expect(() => new Nes(rom)).toThrow(message);
  });

  it('either refuses any header or maps only memory that exists', () => {
    const bytes = fc.dictionary(fc.integer({ min: 4, max: 15 }).map(String), fc.nat(255), { maxKeys: 3 });
    fc.assert(
      fc.property(
        fc.constantFrom(0, 1, 2, 3, 4, 7, 9, 11, 34, 66),
        fc.constantFrom(0, 8),
        bytes,
        (mapper, format, changes) => {
          let nes;
          try {
            nes = new Nes(Object.assign(buildRom({ mapper, chrBanks: 1, header: { 7: format } }), changes));
          } catch (error) {
            return error instanceof FormatError;
          }
          return [nes.peek(0x7fff), nes.peek(0xffff), nes.peekPpu(0x1fff), nes.peekPpu(0x2fff)].every(
            Number.isInteger,
          );
        },
      ),
    );
  });
});

describe('boards', () => {
  it('[nes.cartridge.mirroring] follows the header', () => {
    expect([0, 1, 8].map((bits) => nametables(new Rig({ header: { 6: bits } })))).toEqual([
      '0022',
      '0101',
      '0123',
    ]);
    expect(new Rig().fillVram(0x2123, 1, 9).peekPpu(0x3123)).toBe(9);
  });

  it('[nes.cartridge.battery] saves are the RAM, and a wrong one changes nothing', () => {
    const save = new Rig({ header: { 6: 2 } }).write(0x7fff, 0x42).exportSave()!;
    expect([save.length, save.at(-1)]).toEqual([0x2000, 0x42]);
    const rig = new Rig({ header: { 6: 2 } });
    rig.importSave(save);
    expect(() => rig.importSave(new Uint8Array(5))).toThrow('save is 5 bytes, but this cartridge keeps 8192');
    expect([rig.read(0x7fff), new Rig().exportSave()]).toEqual([0x42, undefined]);
    expect(() => new Rig().importSave(save)).toThrow('no battery');
  });

  it('[nes.mapper.nrom] mirrors 16 KiB, and cannot be written', () => {
    const rig = new Rig({ prgBanks: 1, chrBanks: 1 })
      .write(0x8000, 9)
      .setVramAddress(0x0400)
      .write(0x2007, 9);
    expect([prgBanks(rig), rig.peekPpu(0x0400)]).toEqual([[0, 1, 0, 1], 1]);
    expect(new Rig().setVramAddress(0x0400).write(0x2007, 9).peekPpu(0x0400)).toBe(9);
  });

  it('[nes.mapper.uxrom] switches the low half', () => {
    const rig = new Rig({ mapper: 2, prgBanks: 8 }).write(0xc123, 8 + 3);
    expect(prgBanks(rig)).toEqual([6, 7, 14, 15]);
    expect(rig.mapperState).toMatchObject({ number: 2, prgBanks: [6, 7, 14, 15], registers: { latch: 11 } });
  });

  it('[nes.mapper.cnrom] switches patterns', () => {
    expect(chrBanks(new Rig({ mapper: 3, chrBanks: 4 }).write(0x8000, 2))).toEqual([
      16, 17, 18, 19, 20, 21, 22, 23,
    ]);
  });

  it('[nes.mapper.axrom] switches everything, and the one nametable', () => {
    const rig = new Rig({ mapper: 7, prgBanks: 8 }).fillVram(0x2000, 1, 5).write(0x8000, 0x12);
    expect([prgBanks(rig), nametables(rig), rig.mapperState.mirroring]).toEqual([
      [8, 9, 10, 11],
      '0000',
      'upper',
    ]);
    expect(rig.write(0x8000, 0).peekPpu(0x2c00)).toBe(5);
  });

  it('[nes.mapper.color-dreams] [nes.mapper.gxrom] switch both ROMs, through a bus conflict', () => {
    const banks = (mapper, value, rom = 0xff) => {
      const rig = new Rig({ mapper, prgBanks: 8, chrBanks: 16 });
      rig.poke(0x9000, rom);
      return [prgBanks(rig.write(0x9000, value))[0] / 4, chrBanks(rig)[0] / 8];
    };
    expect([banks(11, 0x92), banks(11, 0x93, 0x1d)].flat()).toEqual([2, 9, 1, 1]);
    expect([banks(66, 0x23), banks(66, 0x33, 0x12)].flat()).toEqual([2, 3, 1, 2]);
  });

  it('[nes.mapper.bnrom] is NINA-001 when there is CHR ROM to switch', () => {
    expect(prgBanks(new Rig({ mapper: 34, prgBanks: 8 }).write(0x8000, 2).write(0x7ffd, 1))[0]).toBe(8);
    const rig = new Rig({ mapper: 34, prgBanks: 4, chrBanks: 8 });
    rig.write(0x7ffd, 1).write(0x7ffe, 9).write(0x7fff, 2).write(0x8000, 0);
    expect([prgBanks(rig)[0], chrBanks(rig)[0], chrBanks(rig)[4], rig.read(0x7ffe)]).toEqual([4, 36, 8, 9]);
  });

  it('[nes.mapper.mmc2] switches a pattern table once tile $FD or $FE has been read', () => {
    const rig = new Rig({ mapper: 9, prgBanks: 8, chrBanks: 4 }).write(0xa000, 5).write(0xf000, 1);
    [1, 2, 3, 4].forEach((bank, index) => rig.write(0xb000 + index * 0x1000, bank));
    expect([prgBanks(rig), nametables(rig)]).toEqual([[5, 13, 14, 15], '0022']);
    const after = (address) => {
      rig.setVramAddress(address).read(0x2007);
      const { chrBanks } = rig.wait(3).mapperState;
      return `${chrBanks[0] / 4}${chrBanks[4] / 4}`;
    };
    expect([0x0fd0, 0x0fd9, 0x0fd8, 0x1fdf, 0x0fe8, 0x1fea].map(after).join(' ')).toBe('24 24 14 13 23 24');
    rig.fillVram(0x2040, 1, 0xfd).waitForBeam(250).setVramAddress(0).write(0x2000, 0x10).write(0x2001, 0x08);
    expect([15, 17].map((line) => rig.waitForBeam(line).mapperState.registers.latch1)).toEqual([0xfe, 0xfd]);
  });

  it('[nes.mapper.bus-conflict] ANDs with the ROM only on submapper 2', () => {
    const bank = (submapper) =>
      new Rig({ mapper: 2, prgBanks: 8, header: { 7: 8, 8: submapper << 4 } }).write(0xc000, 3).read(0x8000) /
      2;
    expect([0, 1, 2].map(bank)).toEqual([3, 3, 2]);
  });
});

describe('the MMC1', () => {
  const load = (rig: Rig, address, value) =>
    rig.wait(1).write(address, ...[0, 1, 2, 3, 4].map((bit) => (value >> bit) & 1));

  it('[nes.mapper.mmc1] banks by its modes', () => {
    const rig = new Rig({ mapper: 1, prgBanks: 8, chrBanks: 4 });
    load(load(load(rig, 0xe000, 3), 0xa000, 3), 0xc000, 6);
    expect([prgBanks(rig), chrBanks(rig)[0], chrBanks(rig)[4]]).toEqual([[6, 7, 14, 15], 8, 12]);
    load(rig, 0x8000, 0x1a);
    expect([prgBanks(rig), chrBanks(rig)[0], chrBanks(rig)[4], nametables(rig)]).toEqual([
      [0, 1, 6, 7],
      12,
      24,
      '0101',
    ]);
    expect([prgBanks(load(rig, 0x8000, 0x03)), nametables(rig)]).toEqual([[4, 5, 6, 7], '0022']);
    expect(rig.write(0x8000, 1, 0x80).mapperState.registers).toMatchObject({ control: 0x0f, shifter: 0x10 });
  });

  it('[nes.mapper.mmc1] banks large ROM and RAM with CHR lines, and can disable RAM', () => {
    const rig = new Rig({ mapper: 1, prgBanks: 32, header: { 8: 4 } }).write(0x6000, 7);
    expect(prgBanks(rig)).toEqual([0, 1, 30, 31]);
    expect([prgBanks(load(rig, 0xa000, 0x14)), rig.read(0x6000)]).toEqual([[32, 33, 62, 63], 0]);
    expect(load(rig, 0xa000, 0).read(0x6000)).toBe(7);
    expect(load(rig, 0xe000, 0x10).write(0, 0x55).read(0x6000)).toBe(0x55);
  });

  it('[nes.mapper.mmc1-consecutive] takes one bit from INC', () => {
    const rig = new Rig({ mapper: 1, program: [0xee, 0x00, 0xa0] });
    rig.step();
    expect(rig.mapperState.registers.shifter).toBe(0b11000);
  });
});

describe('the MMC3', () => {
  const mmc3 = (options = {}) =>
    new Rig({ mapper: 4, prgBanks: 8, chrBanks: 8, ...options }).write(0x4017, 0x40);
  const pulse = (rig: Rig) => rig.setVramAddress(0).wait(4).setVramAddress(0x1000).mapperState.registers;

  it('[nes.mapper.mmc3] banks, mirrors and protects', () => {
    const rig = mmc3();
    [11, 20, 30, 31, 32, 33, 5, 9].forEach((bank, register) =>
      rig.write(0x8000, register).write(0x8001, bank),
    );
    expect([prgBanks(rig), chrBanks(rig)]).toEqual([
      [5, 9, 14, 15],
      [10, 11, 20, 21, 30, 31, 32, 33],
    ]);
    rig.write(0x9ffe, 0xc0);
    expect([prgBanks(rig), chrBanks(rig)]).toEqual([
      [14, 9, 5, 15],
      [30, 31, 32, 33, 10, 11, 20, 21],
    ]);
    expect([0, 1].map((value) => nametables(rig.write(0xa000, value)))).toEqual(['0101', '0022']);
    expect(rig.write(0x6000, 1).write(0xa001, 0xc0).write(0x6000, 2).read(0x6000)).toBe(1);
  });

  it('[nes.mapper.mmc3-irq] reloads, counts down and interrupts at 0', () => {
    const rig = mmc3().write(0xc000, 2).write(0xe001, 0);
    const states = [1, 2, 3, 4].map(() => pulse(rig)).map(({ irqCounter, irq }) => `${irqCounter} ${irq}`);
    expect(states).toEqual(['2 false', '1 false', '0 true', '2 true']);
    expect(pulse(rig.write(0xe000, 0).write(0xc000, 0).write(0xc001, 0))).toMatchObject({
      irqCounter: 0,
      irq: false,
    });
    expect(pulse(rig.write(0xe001, 0)).irq).toBe(true);
  });

  it('[nes.mapper.mmc3-a12] with tiles at $1000, only a frame that drops a dot can count once more', () => {
    const countsByPhase = [0, 1, 2].map((frames) => {
      const rig = mmc3().write(0x2000, 0x10).write(0xc000, 255);
      for (let frame = 0; frame <= frames; frame++) rig.runFrame();
      rig.write(0x2001, 0x18);
      return [0, 1].map(() => {
        const isOdd = rig.frames % 2 === 0;
        rig.write(0xc001, 0).runFrame();
        return `${isOdd ? 'odd' : 'even'} ${256 - Number(rig.mapperState.registers.irqCounter)}`;
      });
    });
    expect([...new Set(countsByPhase.flat())].sort()).toEqual(['even 242', 'odd 242', 'odd 243']);
  });

  it('[nes.mapper.mmc3-a12] counts once a line, at the sprite fetches', () => {
    const rig = mmc3({ program: [0x58] })
      .waitForBeam(250)
      .write(0x2000, 0x08)
      .write(0x2001, 0x18);
    rig
      .write(0xc000, 100)
      .write(0xe001, 0)
      .waitFor(() => rig.cartridge.irq);
    expect(rig.beam.line).toBe(99);
    expect([262, 263, 264]).toContain(rig.beam.dot);
    rig.runFrame();
    expect([rig.peek(IRQ_COUNT), rig.mapperState.registers.irqCounter]).toEqual([1, 62]);
  });
});
