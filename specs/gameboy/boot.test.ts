import { describe, expect, test } from 'vitest';
import { GameBoy, type ModelName } from '../../model/index.js';
import { blankRom } from './ppu/bench.js';

const CHECKSUM = { 0x14d: 0xe7 };
const boot = (model: ModelName, header = {}) => new GameBoy(blankRom({ ...CHECKSUM, ...header }), { model });
const registers = ({ cpu }: GameBoy) => [cpu.af, cpu.bc, cpu.de, cpu.hl];

describe('the state that a boot ROM leaves', () => {
  test.each<[ModelName, object, number[]]>([
    ['dmg0', {}, [0x0100, 0xff13, 0x00c1, 0x8403]],
    ['dmg', {}, [0x01b0, 0x0013, 0x00d8, 0x014d]],
    ['dmg', { 0x14d: 0 }, [0x0180, 0x0013, 0x00d8, 0x014d]],
    ['mgb', {}, [0xffb0, 0x0013, 0x00d8, 0x014d]],
    ['sgb', {}, [0x0100, 0x0014, 0x0000, 0xc060]],
    ['sgb2', {}, [0xff00, 0x0014, 0x0000, 0xc060]],
    ['cgb', { 0x143: 0x80 }, [0x1180, 0x0000, 0xff56, 0x000d]],
    ['cgb', {}, [0x1180, 0x0000, 0x0008, 0x007c]],
    ['cgb', { 0x14b: 1, 0x134: 0x43 }, [0x1180, 0x4300, 0x0008, 0x991a]],
    ['agb', { 0x143: 0x80 }, [0x1100, 0x0100, 0xff56, 0x000d]],
    ['agb', { 0x14b: 1, 0x134: 0x4f }, [0x1120, 0x5000, 0x0008, 0x007c]],
  ])('[boot.registers] %s with header %j', (model, header, expected) => {
    const machine = boot(model, header);
    expect([...registers(machine), machine.cpu.sp, machine.cpu.pc]).toEqual([...expected, 0xfffe, 0x0100]);
  });

  test('[boot.divider] DIV has been running, and on the SGB for a time that depends on the header', () => {
    expect([boot('dmg').peek(0xff04), boot('dmg0').peek(0xff04)]).toEqual([0xab, 0x18]);
    // The byte is sent once for itself and once in its packet's checksum.
    const divider = (byte: number) => boot('sgb', { 0x134: byte }).hardware.timer.divider;
    expect(divider(0) - divider(0x07)).toBe(6 * 4);
  });

  test.each([
    [{ 0x14b: 0x00 }, 1],
    [{ 0x14b: 0x33, 0x144: 0x30 }, 9],
    [{ 0x14b: 0x01 }, 151],
    [{ 0x14b: 0x01, 0x134: 0xea }, 1091],
  ])('[boot.licensee] header %j takes the CGB %i M-cycles more', (header, cycles) => {
    const machine = boot('cgb', header);
    machine.peek(0xff04);
    const quickest = boot('cgb', { 0x14b: 0x33 }).hardware.timer.divider;
    expect([machine.hardware.timer.divider - quickest, machine.dots]).toEqual([cycles * 4, 0]);
  });

  test.each([
    [0x80, [0xf9, 0x66]],
    [0x84, [0xff, 0xff]],
    [0x88, [0xf9, 0xff]],
    [0x8c, [0xf9, 0xff]],
  ])('[cgb.extended-mode] flag %i leaves SVBK and BCPD reading %j', (flag, expected) => {
    const machine = boot('cgb', { 0x143: flag });
    machine.poke(0xff68, 0);
    machine.poke(0xff69, 0x66);
    machine.poke(0xff70, 1);
    expect([machine.peek(0xff70), machine.peek(0xff69)]).toEqual(expected);
  });

  test.each<[ModelName, number[]]>([
    ['cgbc', [0xfec3, 0xfecb, 0xfed3, 0xfedb]],
    ['cgbd', [0xfec3, 0xfed3, 0xfee3, 0xfef3]],
    ['cgb', []],
  ])('[bus.unusable] where a byte written to $FED3 shows on the %s', (model, expected) => {
    const { bus } = boot(model);
    bus.write(0xfed3, 0x5a);
    const area = Array.from({ length: 0x60 }, (_, index) => 0xfea0 + index);
    expect(area.filter((address) => bus.read(address) === 0x5a)).toEqual(expected);
  });

  test('[boot.io] the registers in the table of Pan Docs', () => {
    const addresses = [0x00, 0x02, 0x07, 0x0f, 0x26, 0x40, 0x41, 0x44, 0x46, 0x47];
    const values = (model: ModelName) => addresses.map((address) => boot(model).peek(0xff00 + address));
    expect(values('dmg')).toEqual([0xcf, 0x7e, 0xf8, 0xe1, 0xf1, 0x91, 0x85, 0x00, 0xff, 0xfc]);
    expect(values('dmg0')).toEqual([0xcf, 0x7e, 0xf8, 0xe1, 0xf1, 0x91, 0x81, 0x91, 0xff, 0xfc]);
  });

  test('[boot.logo] the header logo is left in VRAM at twice the size', () => {
    const machine = boot('dmg', { 0x104: 0xa3 });
    const rows = [0, 2, 4, 6].map((offset) => machine.peek(0x8010 + offset));
    expect(rows).toEqual([0xcc, 0xcc, 0x0f, 0x0f]);
    expect([0x9904, 0x992f, 0x9910].map((address) => machine.peek(address))).toEqual([1, 24, 25]);
  });
});

describe('a boot ROM of the user', () => {
  // ld a, $05 / ldh [KEY0], a / ldh [$50], a
  const program = [0x3e, 0x05, 0xe0, 0x4c, 0xe0, 0x50];
  const bootRom = (size: number) => Object.assign(new Uint8Array(size).fill(0xaa), program);

  test('[boot.rom-unmap] it covers the cartridge until $FF50 is written', () => {
    const machine = new GameBoy(blankRom(), { bootRom: bootRom(0x100) });
    expect([machine.cpu.pc, machine.peek(0), machine.peek(0x100)]).toEqual([0, 0x3e, 0]);
    for (let i = 0; i < 3; i++) machine.step();
    machine.poke(0xff50, 0);
    expect([machine.cpu.a, machine.peek(0)]).toEqual([5, 0]);
  });

  test('[boot.rom-unmap] that of the CGB has a hole for the header, and chooses the mode', () => {
    const machine = new GameBoy(blankRom(), { model: 'cgb', bootRom: bootRom(0x900) });
    expect([0x1ff, 0x200, 0x900, 0xff70].map((address) => machine.peek(address))).toEqual([0, 0xaa, 0, 0xf8]);
    for (let i = 0; i < 3; i++) machine.step();
    expect([0x200, 0xff70].map((address) => machine.peek(address))).toEqual([0, 0xff]);
  });

  test('one of the wrong size, or an unknown model, is refused', () => {
    expect(() => new GameBoy(blankRom(), { bootRom: bootRom(0x900) })).toThrow(
      'has 256 bytes, and this one has 2304',
    );
    expect(() => boot('gba' as ModelName)).toThrow('unknown model "gba"');
  });
});
