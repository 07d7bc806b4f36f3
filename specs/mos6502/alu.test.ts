import fc from 'fast-check';
import { expect, it } from 'vitest';
import { signed } from '../../model/bits.js';
import { after, flags, Rig } from './rig.js';

const byte = fc.nat(255);
const bit = fc.nat(1);
const D = 0x08;

/** The flags that a result should give, spelt as `flags` spells them. */
function spell(result: number, { v = false, c = false } = {}): string {
  return `${result >= 128 ? 'N' : ''}${v ? 'V' : ''}${result === 0 ? 'Z' : ''}${c ? 'C' : ''}`;
}

it('[6502.alu.add] adds and subtracts as unsigned and signed numbers do', () => {
  fc.assert(
    fc.property(byte, byte, bit, fc.boolean(), (a, n, carry, subtracts) => {
      const work = (x, y) => (subtracts ? x - y - (1 - carry) : x + y + carry);
      const [whole, signedWhole] = [work(a, n), work(signed(a), signed(n))];
      const result = (whole + 256) % 256;
      const cpu = after([subtracts ? 0xe9 : 0x69, n], { a, p: carry });
      const c = subtracts ? whole >= 0 : whole > 255;
      expect([cpu.a, flags(cpu.p)]).toEqual([
        result,
        spell(result, { v: signedWhole !== signed(result), c }),
      ]);
    }),
    { numRuns: 500 },
  );
});

it('[6502.alu.compare] compares each register', () => {
  fc.assert(
    fc.property(
      byte,
      byte,
      fc.constantFrom([0xc9, 'a'], [0xe0, 'x'], [0xc0, 'y']),
      (r, n, [opcode, name]) => {
        expect(flags(after([opcode, n], { [name]: r }).p)).toBe(spell((256 + r - n) % 256, { c: r >= n }));
        expect(flags(after([opcode, r], { [name]: r }).p)).toBe('ZC');
      },
    ),
  );
});

it('[6502.alu.bit] copies two bits and tests the rest', () => {
  const test = (a, operand) => flags(after([0x2c, 0x03, 0x02, operand], { a }).p);
  expect([test(0x01, 0xc0), test(0x41, 0x41), test(0x01, 0x81)]).toEqual(['NVZ', 'V', 'N']);
});

it('[6502.alu.shift] doubles and halves', () => {
  fc.assert(
    fc.property(byte, bit, (a, p) => {
      const [doubled, halved] = [(a * 2) % 256, Math.floor(a / 2)];
      for (const [opcode, result, c] of [
        [0x0a, doubled, a >= 128],
        [0x2a, doubled + p, a >= 128],
        [0x4a, halved, a % 2 === 1],
        [0x6a, halved + 128 * p, a % 2 === 1],
      ]) {
        const cpu = after([opcode], { a, p });
        expect([cpu.a, flags(cpu.p)]).toEqual([result, spell(result, { c })]);
      }
    }),
  );
});

it.each([
  ['ora', [0x09, 0x03], { a: 0x13 }],
  ['and', [0x29, 0x03], { a: 0x01 }],
  ['eor', [0x49, 0x03], { a: 0x12 }],
  ['lda', [0xa9, 0x03], { a: 0x03 }],
  ['ldx', [0xa2, 0x03], { x: 0x03 }],
  ['ldy', [0xa0, 0x03], { y: 0x03 }],
  ['tax', [0xaa], { x: 0x11 }],
  ['tay', [0xa8], { y: 0x11 }],
  ['txa', [0x8a], { a: 0x00 }],
  ['tya', [0x98], { a: 0xff }],
  ['tsx', [0xba], { x: 0x44 }],
  ['txs', [0x9a], { s: 0x00 }],
  ['inx', [0xe8], { x: 0x01 }],
  ['dex', [0xca], { x: 0xff }],
  ['iny', [0xc8], { y: 0x00 }],
  ['dey', [0x88], { y: 0xfe }],
])('[6502.move] [6502.alu.logic] %s changes only its own register', (_, program, change) => {
  const before = { a: 0x11, x: 0x00, y: 0xff, s: 0x44 };
  expect(after(program, before)).toMatchObject({ ...before, ...change });
});

it('[6502.flags.set] each instruction changes one flag', () => {
  const set = [0x38, 0x78, 0xf8].map((opcode) => flags(after([opcode], { p: 0 }).p));
  const cleared = [0x18, 0x58, 0xd8, 0xb8].map((opcode) => flags(after([opcode], { p: 0xff }).p));
  expect([...set, ...cleared]).toEqual(['C', 'I', 'D', 'NVDIZ', 'NVDZC', 'NVIZC', 'NDIZC']);
});

it('[6502.branch] each pair tests one flag, and the offset is signed', () => {
  [0x80, 0x40, 0x01, 0x02].forEach((flag, pair) => {
    const ends = (opcode) => [0xff - flag, flag].map((p) => after([opcode, 0xf0], { p }).pc);
    expect([...ends(0x10 + 64 * pair), ...ends(0x30 + 64 * pair)]).toEqual([0x1f2, 0x202, 0x202, 0x1f2]);
  });
});

it('[6502.decimal] does decimal arithmetic on valid digits', () => {
  const bcd = (n) => parseInt(String((n + 100) % 100), 16);
  fc.assert(
    fc.property(fc.nat(99), fc.nat(99), bit, (a, n, carry) => {
      const sum = after([0x69, bcd(n)], { a: bcd(a), p: D | carry });
      expect([sum.a, sum.p & 1]).toEqual([bcd(a + n + carry), Number(a + n + carry > 99)]);
      const difference = after([0xe9, bcd(n)], { a: bcd(a), p: D | carry });
      expect(difference.a).toBe(bcd(a - n - 1 + carry));
      expect(difference.p).toBe(after([0xe9, bcd(n)], { a: bcd(a), p: carry }).p | D);
    }),
    { numRuns: 300 },
  );
});

it.each([
  [0x69, 0x99, 0x01, 0x00, 'NDC'],
  [0x69, 0x80, 0x80, 0x60, 'VDZC'],
  [0x69, 0x79, 0x01, 0x80, 'NVD'],
  [0x69, 0x5f, 0x0f, 0x64, 'D'],
  [0xe9, 0x00, 0x0f, 0x9a, 'ND'],
  [0x6b, 0xff, 0xff, 0xd5, 'DC'],
])('[6502.decimal] opcode %i on %i and %i gives NMOS results', (opcode, a, n, result, set) => {
  const cpu = after([opcode, n], { a, p: D });
  expect([cpu.a, flags(cpu.p)]).toEqual([result, set]);
});

it('[6502.decimal.2a03] keeps D but ignores it', () => {
  const run = (opcode) => after([opcode, 0x09], { a: 0x11, p: D | 1 }, { decimal: false });
  expect([run(0x69).a, run(0xe9).a, flags(run(0x69).p)]).toEqual([0x1b, 0x08, 'D']);
});

it('[6502.unofficial.combined] equals its two neighbours in turn', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(0x07, 0x27, 0x47, 0x67, 0xa7, 0xc7, 0xe7),
      byte,
      byte,
      byte,
      (opcode, a, p, n) => {
        const one = new Rig([opcode, 0x10], { a, p }).poke(0x10, n);
        const two = new Rig([opcode - 1, 0x10, opcode - 2, 0x10], { a, p }).poke(0x10, n);
        one.path(1);
        two.path(2);
        const state = ({ cpu, memory }) => [cpu.a, cpu.x, cpu.p, memory[0x10]];
        expect(state(one)).toEqual(state(two));
      },
    ),
  );
  expect(new Rig([0x87, 0x10], { a: 0x3c, x: 0x0f }).trace()).toBe('0200 0201 0010=0C');
  expect(after([0xbb, 0x03, 0x02, 0x0f])).toMatchObject({ a: 0x0d, x: 0x0d, s: 0x0d });
});

it.each([
  ['anc', 0x0b, 0x81, { a: 0x81 }, 'NC'],
  ['alr', 0x4b, 0x03, { a: 0x01 }, 'C'],
  ['arr', 0x6b, 0x80, { a: 0x40 }, 'VC'],
  ['arr', 0x6b, 0xc0, { a: 0x60 }, 'C'],
  ['axs', 0xcb, 0x04, { x: 0xff }, 'N'],
  ['sbc', 0xeb, 0x02, { a: 0xf0 }, 'NC'],
])('[6502.unofficial.immediate] %s', (_, opcode, n, registers, set) => {
  const cpu = after([opcode, n], { a: 0xf3, x: 0x0f });
  expect(cpu).toMatchObject(registers);
  expect(flags(cpu.p)).toBe(set);
});

it('[6502.unofficial.unstable] uses the constant of the chip', () => {
  expect(after([0x8b, 0x7f], { a: 0x01, x: 0xfd }).a).toBe(0x6d);
  expect(after([0xab, 0x77])).toMatchObject({ a: 0x66, x: 0x66 });
  expect(after([0xab, 0x77], {}, { unstableBits: 0xff })).toMatchObject({ a: 0x77, x: 0x77 });
});
