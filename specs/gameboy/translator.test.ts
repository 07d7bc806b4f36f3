import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { assembleSnippet } from '../../harness/assembler/index.js';
import { GameBoy, type GameBoyOptions, TranslatingGameBoy } from '../../model/index.js';
import { Mode } from '../../model/sm83/bus.js';
import { ENCODINGS } from '../../model/sm83/encoding.js';
import { blankRom } from './ppu/bench.js';

const numRuns = Number(process.env.MCYCLE_PROPERTY_RUNS ?? 120);

/** All that a machine holds, once its lazy parts have caught up. */
function stateOf(machine: GameBoy) {
  const { clock, cpu, hardware, memory } = machine;
  const { timer, ppu, workRam, interrupts } = hardware;
  timer.catchUp();
  ppu.catchUp(clock.now);
  return {
    cpu: [machine.dots, cpu.pc, cpu.sp, cpu.af, cpu.bc, cpu.de, cpu.hl, cpu.ime, cpu.imePending, cpu.mode],
    parts: [timer.divider, interrupts.enabled, hardware.cartridge.highOffset, ppu.dot],
    registers: Array.from({ length: 0x80 }, (_, offset) => machine.peek(0xff00 + offset)).join(),
    memories: [workRam.bytes, memory.highRam, ppu.video.vram, ppu.video.oam, machine.screen].map((bytes) =>
      Buffer.from(bytes).toString('latin1'),
    ),
  };
}

/** Runs both engines side by side, comparing them at each stop. */
function expectSame(rom: Uint8Array, stops: number[], options: GameBoyOptions = {}) {
  const interpreter = new GameBoy(rom, options);
  const translator = new TranslatingGameBoy(rom, { ...options, threshold: 1 });
  for (const dots of stops) {
    interpreter.runDots(dots);
    translator.runDots(dots);
    expect(stateOf(translator)).toEqual(stateOf(interpreter));
  }
  return translator;
}

/** An MBC5 cartridge that jumps to `code` at $0150 and returns from every interrupt and RST. */
function cartridge(code: Uint8Array | number[], header = {}) {
  const rom = new Uint8Array(0x10000);
  rom.set(blankRom({ 0x100: 0xc3, 0x101: 0x50, 0x102: 0x01, 0x147: 0x19, 0x148: 1, ...header }));
  rom.fill(0xc9, 0, 0x40).fill(0xd9, 0x40, 0x68).set(code, 0x150);
  return rom;
}

const program = (source: string) => cartridge(assembleSnippet(source, 0x150));

const byte = fc.nat(255);
const safe = [...ENCODINGS.values()].filter(
  ({ mnemonic }) => !['stop', 'jp', 'call', 'ret', 'reti'].includes(mnemonic),
);
const encode = (opcode: number, length: number, low: number, high: number) =>
  opcode > 0xff ? [0xcb, opcode & 0xff] : [opcode, low, high].slice(0, length);
const page = fc.constantFrom(0x20, 0x80, 0xc0, 0xc0, 0xd0, 0xe0, 0xfe, 0xff);
const ioRegister = fc.constantFrom(0x04, 0x05, 0x07, 0x0f, 0x41, 0x44, 0x45, 0x46, 0x55, 0x70, 0xff);

describe('the translator against the interpreter', () => {
  test('every instruction leaves the same state at the same time, whatever the flags', () => {
    for (const { opcode, length } of ENCODINGS.values()) {
      for (const flags of [0x00, 0xf0]) {
        const rom = cartridge(encode(opcode, length, 0x80, 0xc0));
        const [interpreter, translator] = [
          new GameBoy(rom),
          new TranslatingGameBoy(rom, { threshold: 1 }),
        ].map((machine) => {
          Object.assign(machine.cpu, { af: 0x9a00 | flags, bc: 0xc081, de: 0xc0ff, hl: 0xc10f, sp: 0xc2ff });
          machine.hardware.workRam.bytes.forEach((_, i, bytes) => (bytes[i] = i >> 8 === 0 ? 0 : i * 7));
          machine.runDots(80);
          const { pc, sp, af, bc, de, hl } = machine.cpu;
          return [
            machine.dots,
            pc,
            sp,
            af,
            bc,
            de,
            hl,
            machine.hardware.workRam.bytes.subarray(0, 0x300).join(),
          ];
        });
        expect(translator, `opcode ${opcode.toString(16)}`).toEqual(interpreter);
      }
    }
  });

  test('arithmetic gives the same answers and flags, at the edges of each nibble and for every DAA', () => {
    const edges = [0x00, 0x01, 0x0f, 0x10, 0x7f, 0x80, 0x9a, 0xf0, 0xff];
    const pairs = edges.flatMap((a) => edges.flatMap((value) => [0x00, 0xf0].map((f) => [a, f, value])));
    const everyAf = Array.from({ length: 0x1000 }, (_, index) => [index >> 4, index << 4, 0]);
    const arithmetic = safe.filter(
      ({ mnemonic, operands }) =>
        !['halt', 'jr', 'rst', 'push', 'pop'].includes(mnemonic) && !operands.join().includes('['),
    );
    const rom = cartridge([]);
    const machines = [new GameBoy(rom), new TranslatingGameBoy(rom, { threshold: 1 })];
    for (const { opcode, length, mnemonic } of arithmetic) {
      const [interpreted, translated] = machines.map((machine) =>
        (mnemonic === 'daa' ? everyAf : pairs).map(([a, f, value]) => {
          const { cpu } = machine;
          [...encode(opcode, length, value, a), 0, 0].forEach((byte, at) => machine.poke(0xc000 + at, byte));
          const [first, second] = [a * 0x100 + value, value * 0x100 + a];
          Object.assign(cpu, { a, f, bc: second, de: value * 0x101, hl: first, sp: a * 0x101, pc: 0xc000 });
          machine.runDots(20);
          return [machine.dots, cpu.pc, cpu.sp, cpu.af, cpu.bc, cpu.de, cpu.hl].join();
        }),
      );
      expect(translated.join(' '), `opcode ${opcode.toString(16)}`).toBe(interpreted.join(' '));
    }
    expect(machines[1].hottestBlocks(1)).toMatchObject([{ address: 0xc000 }]);
  });

  test('code, pointers and the stack may lie across any edge of the memory map', () => {
    const edge = fc
      .tuple(
        fc.constantFrom(0, 0x4000, 0x8000, 0xc000, 0xd000, 0xe000, 0xf000, 0xfe00, 0xff00, 0xff80),
        fc.integer({ min: -3, max: 2 }),
      )
      .map(([address, offset]) => (address + offset) & 0xffff);
    const unprefixed = [...ENCODINGS.values()].filter(({ opcode }) => opcode < 0x100 && opcode !== 0x10);
    const trial = fc.record({
      encoding: fc.constantFrom(...unprefixed.filter(({ opcode }) => opcode < 0x40 || opcode >= 0xc0)),
      immediate: edge,
      bank: fc.nat(3),
      registers: fc.record({ pc: edge, sp: edge, bc: edge, de: edge, hl: edge, af: fc.nat(0xffff) }),
    });
    const trials = fc.array(trial, { minLength: 40, maxLength: 40 });
    fc.assert(
      fc.property(trials, fc.constantFrom('dmg', 'cgb'), (trials, model) => {
        const rom = cartridge([]);
        const machines = [new GameBoy(rom, { model }), new TranslatingGameBoy(rom, { model, threshold: 1 })];
        const [interpreted, translated] = machines.map((machine) => {
          const { cpu, hardware } = machine;
          const seen = trials.map(({ encoding, immediate, bank, registers }) => {
            machine.poke(0x2000, bank);
            hardware.workRam.selectBank(model === 'cgb' ? bank : 0);
            encode(encoding.opcode, encoding.length, immediate & 0xff, immediate >> 8).forEach((byte, at) => {
              const address = (registers.pc + at) & 0xffff;
              if (address < 0x8000) hardware.cartridge.rom[hardware.cartridge.romOffset(address)] = byte;
              else machine.poke(address, byte);
            });
            Object.assign(cpu, registers, { mode: Mode.Running });
            machine.runDots(32);
            return [machine.dots, cpu.pc, cpu.sp, cpu.af, cpu.bc, cpu.de, cpu.hl].join();
          });
          return [seen, stateOf(machine)];
        });
        expect(translated).toEqual(interpreted);
      }),
      { numRuns: numRuns / 2 },
    );
  });

  test('random loops, in ROM and in RAM that they may overwrite, under interrupts', () => {
    const instruction = fc.oneof(
      {
        weight: 4,
        arbitrary: fc
          .tuple(fc.constantFrom(...safe.filter(({ opcode }) => opcode < 0x100)), byte, page)
          .map(([{ opcode, length }, low, high]) => encode(opcode, length, low, high)),
      },
      { weight: 1, arbitrary: byte.map((opcode) => [0xcb, opcode]) },
      { weight: 1, arbitrary: fc.tuple(fc.constantFrom(0xe0, 0xf0), ioRegister) },
      {
        weight: 1,
        arbitrary: fc.tuple(fc.constantFrom(0x20, 0x28, 0x30, 0x38), fc.integer({ min: 0xf4, max: 0xfe })),
      },
    );
    const scene = fc.record({
      body: fc.array(instruction, { minLength: 1, maxLength: 24, size: 'max' }),
      base: fc.constantFrom(0x0200, 0xc000),
      color: fc.boolean(),
      enabled: fc.nat(7),
      stat: byte,
      stops: fc.array(fc.integer({ min: 1, max: 30_000 }), { minLength: 3, maxLength: 3 }),
    });
    fc.assert(
      fc.property(scene, ({ body, base, color, enabled, stat, stops }) => {
        const setUp = `
          ld hl, $200 :: ld de, $c000
          copy: ld a, [hl+] :: ld [de], a :: inc e :: jr nz, copy
          ld a, ${stat} :: ldh [$ff41], a :: ld a, 5 :: ldh [$ff07], a :: ld a, ${enabled} :: ldh [$ffff], a
          ld sp, $dff0 :: ld hl, $c008 :: ei :: jp ${base}`;
        const rom = cartridge(assembleSnippet(setUp, 0x150), color ? { 0x143: 0x80 } : {});
        rom.set([...body.flat(), 0xc3, base & 0xff, base >> 8], 0x200);
        expectSame(rom, [12_000, ...stops]);
      }),
      { numRuns },
    );
  });

  test('polling loops on LY, STAT, IF and DIV end on the same cycle', () => {
    const scene = fc.record({
      register: fc.constantFrom(0x44, 0x41, 0x0f, 0x04),
      mask: fc.constantFrom(0x01, 0x02, 0x03, 0x04, 0xff),
      padding: fc.nat(5),
      lyc: fc.constantFrom(0, 5, 153),
      model: fc.constantFrom('dmg', 'cgb'),
    });
    fc.assert(
      fc.property(scene, ({ register, mask, padding, lyc, model }) => {
        const source = `
          ld hl, $c000 :: ld a, ${lyc} :: ldh [$ff45], a :: ld a, 5 :: ldh [$ff07], a
          wait: ldh a, [$ff00 + ${register}] :: and ${mask} :: cp b
          ds ${padding}, 0
          jr z, wait
          ld b, a :: ldh a, [$ff05] :: ld [hl+], a :: xor a :: ldh [$ff0f], a :: jr wait`;
        expectSame(program(source), [30_000, 50_000], { model });
      }),
      { numRuns: numRuns / 2 },
    );
  });

  test('code follows a change of its bank or its bytes', () => {
    const rom = program(`
      ld hl, $c000 :: ld [hl], $1e :: inc l :: inc l :: ld [hl], $c9 :: dec l
      again: inc [hl] :: call $c000 :: ld a, e :: and 3 :: ld [$2000], a :: call $4000 :: jr again`);
    [0x04, 0x0c, 0x14].forEach((increment, index) => rom.set([increment, 0xc9], 0x4000 * (index + 1)));
    const banks = expectSame(rom, [50_000])
      .hottestBlocks(1000)
      .filter(({ address }) => address === 0x4000);
    expect(banks.map(({ bank }) => bank)).toEqual(expect.arrayContaining([1, 2, 3]));
  });

  test('a switch of work RAM takes effect on the next instruction', () => {
    const source = `
      again: inc b :: ld a, b :: ldh [$ff70], a :: ld hl, $d000 :: add [hl] :: ld [hl], a :: jr again`;
    expectSame(cartridge(assembleSnippet(source, 0x150), { 0x143: 0x80 }), [20_000]);
  });

  test('a restored snapshot brings its own code', () => {
    const machine = new TranslatingGameBoy(program('jp $c000'), { threshold: 1 });
    [0x04, 0x18, 0xfd].forEach((byte, offset) => machine.poke(0xc000 + offset, byte));
    const counting = machine.snapshot();
    machine.poke(0xc000, 0x00);
    machine.runDots(1000);
    machine.restore(counting);
    machine.runDots(2 * 16 + 50 * 16);
    expect(machine.cpu.b).toBe(50);
  });

  test('the hottest block of a program that waits is its wait', () => {
    const [hottest] = expectSame(
      program('nop\nwait: ldh a, [$ff44] :: cp 200 :: jr nz, wait'),
      [70_224],
    ).hottestBlocks(1);
    expect(hottest).toMatchObject({ bank: 0, address: 0x151 });
    expect(hottest.dots).toBeGreaterThan(60_000);
  });
});

describe('where WebAssembly is refused', () => {
  afterEach(() => vi.unstubAllGlobals());
  const refuse = function () {
    throw new Error('refused');
  };

  test.each([
    ['altogether', undefined],
    ['when it is compiled', { Memory: WebAssembly.Memory, Module: refuse, Instance: refuse }],
  ])('%s, the interpreter runs everything', (_, standIn) => {
    const rom = program('again: inc b :: jr again');
    vi.stubGlobal('WebAssembly', standIn);
    expect(expectSame(rom, [5000]).hottestBlocks(1)).toEqual([]);
  });
});
