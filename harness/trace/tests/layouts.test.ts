import { describe, expect, it } from 'vitest';
import { hex } from '../../../model/bits.js';
import { GameBoy } from '../../../model/gameboy/machine.js';
import { Nes } from '../../../model/nes/machine.js';
import { assembleNesRom, assembleRom } from '../../assembler/index.js';
import { renderDiff } from '../index.js';
import { conventionsOf, diff, logOf, romOf } from './emulator.js';

const GAME_BOY = romOf('ld b, 30\nLoop: add a, $39 :: push af :: pop de :: dec b :: jr nz, Loop');
const NES = assembleNesRom(`SECTION "Code", PRG[$C000]
Reset: sed :: adc #$39 :: pha :: inx :: sec :: jmp Reset
SECTION "Vectors", PRG[$FFFA]
dw Reset, Reset, Reset`).rom;
const LINES = 130;
const WRONG_LINE = 120;

/** With `wrong`, SP is one too high on one line. */
function statesOf(machine: GameBoy | Nes, wrong: boolean) {
  return Array.from({ length: LINES }, (_, index) => {
    const cpu = machine.cpu as unknown as Record<string, number>;
    const names = machine instanceof Nes ? ['pc', ...'axyps'] : ['pc', 'sp', ...'afbcdehl'];
    const registers = Object.fromEntries(names.map((name) => [name, cpu[name]]));
    if (wrong && index === WRONG_LINE - 1) registers[machine instanceof Nes ? 's' : 'sp']++;
    const state = {
      registers,
      ...registers,
      opcode: machine.peek(cpu.pc),
      cycles: machine instanceof Nes ? machine.cycles - 7 : 0,
      index,
    };
    machine.step();
    return state;
  });
}

const letters = (names: string, value: number, clear = (name: string) => name.toLowerCase()) =>
  [...names].map((name, bit) => (value & (0x80 >> bit) ? name : clear(name))).join('');
const compact = (names: string, value: number) => letters(names, value, () => '');
const pad = (value: unknown, width: number) => String(value).padEnd(width);

const axys = (s) => `A:${hex(s.a)} X:${hex(s.x)} Y:${hex(s.y)} S:${hex(s.s)} `;
const fceuxFlags = (s) => `${letters('NVUBDIZC', s.p)} `;
const counters = (s) => `f${pad(100, 7)}c${pad(s.cycles, 12)}i${pad(s.index, 12)}`;
const mesenNes = (s, flags: string, more = '') =>
  `${hex(s.pc, 4)}  ${pad('ADC $10,X [$0015] = $00', 38)} ${axys(s)}P:${flags} V:0   H:${pad(27, 3)} ${more}`.trimEnd();
const mesenGameBoy = (s, flags: string, more = '') =>
  `${hex(s.pc, 4)}  ${pad('LD A, (HL) [$C000] = $00', 38)} A:${hex(s.a)} B:${hex(s.b)} C:${hex(s.c)} D:${hex(s.d)} E:${hex(s.e)} F:${flags} HL:${hex(s.h)}${hex(s.l)} S:${hex(s.sp, 4)} V:0   H:4   ${more}`.trimEnd();

const each = (spell) => (states) => states.map(spell);
const table = (delimiter: string, spell) => (states) => [
  [...Object.keys(states[0].registers), 'Disassembly'].join(delimiter),
  ...states.map(({ registers }) => [...Object.values(registers).map(spell), 'ld a, b'].join(delimiter)),
];

const COMMON = {
  'JSON lines': each(({ registers }) => JSON.stringify({ ...registers, note: 'a: 1' })),
  'JSON with trailing commas': each(({ registers }) => JSON.stringify(registers).replace('}', ',},')),
  'nested JSON': each(({ registers, index }) => JSON.stringify({ step: index, cpu: registers })),
  'a JSON array on one line': (states) => [JSON.stringify(states.map(({ registers }) => registers))],
  'an indented JSON array': (states) => [
    JSON.stringify(
      states.map(({ registers }) => registers),
      null,
      2,
    ),
  ],
  'decimal labels': each(({ registers }) =>
    Object.entries(registers)
      .map(([name, value]) => `${name.toUpperCase()}:${value}`)
      .join(' '),
  ),
  'hexadecimal columns': table(',', (value) => hex(value)),
  'quoted columns': table(';', (value) => `"0x${hex(value)}"`),
  'decimal columns': table('\t', String),
  'columns set out with spaces': table('  ', (value) => hex(value)),
};

const CONSOLES = {
  'Game Boy': [
    GAME_BOY,
    () => new GameBoy(GAME_BOY),
    {
      ...COMMON,
      Mesen: each((s) => mesenGameBoy(s, letters('ZNHC', s.f))),
      'Mesen with compact flags': each((s) => mesenGameBoy(s, compact('ZNHC', s.f))),
      'Mesen with hexadecimal flags and every column': each((s) =>
        mesenGameBoy(s, hex(s.f >> 4), `Fr:3 Cycle:${s.index} BC:${hex(s.opcode)}`),
      ),
    },
  ],
  NES: [
    NES,
    () => new Nes(NES),
    {
      ...COMMON,
      'SP as an address': each((s) => `PC:${hex(s.pc)} A:${hex(s.a)} X:${hex(s.x)} SP:01${hex(s.s)}`),
      Mesen: each((s) => mesenNes(s, letters('NV--DIZC', s.p))),
      'Mesen with compact flags': each((s) => mesenNes(s, compact('NV--DIZC', s.p & 0xcf))),
      'Mesen with every column': each((s) =>
        mesenNes(s, hex(s.p & 0xcf), `Fr:1 Cycle:${s.cycles + 8} BC:${hex(s.opcode)}`),
      ),
      'FCEUX with counters': each(
        (s) =>
          `${counters(s)}${axys(s)}P:${fceuxFlags(s)}${' '.repeat(s.index % 9)}$${hex(s.pc)}:${hex(s.opcode)}        INX`,
      ),
      'FCEUX with banks': each(
        (s) => `${axys(s)}P:${fceuxFlags(s)} $00:${hex(s.pc)}: ${hex(s.opcode)}       LDA $0010 = #$00`,
      ),
      'FCEUX with registers on the right': each(
        (s) =>
          `${counters(s)}$${hex(s.pc)}: ${hex(s.opcode)}       ${pad('DEC $10 = #$00', 40)}${axys(s)}P:${fceuxFlags(s)}`,
      ),
      'FCEUX with bare flags': each(
        (s) => `${axys(s)}${fceuxFlags(s)} $${hex(s.pc)}: ${hex(s.opcode)}       RTS (from $C000) -----`,
      ),
    },
  ],
} as const;

describe.each(Object.entries(CONSOLES))('on the %s', (_, [rom, open, layouts]) => {
  it.each(Object.entries(layouts))('reads %s', async (name, write) => {
    const right = await diff(rom, write(statesOf(open(), false)));
    expect(right).toMatchObject({ match: true, matched: LINES });
    expect(conventionsOf(right)['other-text']).toBeUndefined();
    if (name !== 'SP as an address') expect(right.compared).toContain(rom === NES ? 'P' : 'F');
    expect(await diff(rom, write(statesOf(open(), true)))).toMatchObject({
      matched: WRONG_LINE - 1,
      difference: { fields: [{ name: 'SP' }] },
    });
  });
});

it("compares FCEUX's cycles, and needs none of its registers", async () => {
  const log = statesOf(new Nes(NES), false).map(
    (s) => `c${pad(s.cycles + Number(s.index > 49), 12)}$${hex(s.pc)}: ${hex(s.opcode)}       NOP`,
  );
  expect(await diff(NES, log)).toMatchObject({ line: 51, compared: ['PC', 'PCMEM', 'CYC'] });
  await expect(diff(NES, log.with(3, `(2 lines skipped) ${log[3]}`))).rejects.toThrow(
    'log: line 4: FCEUX has skipped lines',
  );
});

it('reads columns that have been through a spreadsheet, or says what it did to them', async () => {
  const rows = ['My log,,', 'PC,A,F', '100,１,B0', ',,', '101,1,B0', 'Total,2,'];
  expect(await diff(GAME_BOY, rows)).toMatchObject({ match: true, matched: 2 });
  await expect(diff(GAME_BOY, rows.with(4, '1.00E+02,1,B0'))).rejects.toThrow(
    'line 5: a spreadsheet has turned',
  );
});

it.each([',', '.', '\u00a0'])('reads decimal columns with %j between the thousands', async (mark) => {
  const rows = ['pc;a;f;b;c;d;e;h;l;sp', `256;1;176;0;19;0;216;1;77;65${mark}534`];
  expect(await diff(GAME_BOY, rows)).toMatchObject({ match: true, matched: 1 });
});

it('does not pass over a JSON state with NaN in it', async () => {
  const states = statesOf(new GameBoy(GAME_BOY), false)
    .slice(0, 3)
    .map(({ registers }) => registers);
  const text = JSON.stringify(states, null, 1).replace(/"a": \d+(?![^]*"a":)/, '"a": NaN');
  expect(await diff(GAME_BOY, text.split('\n'))).toMatchObject({ match: false, matched: 2 });
});

it('says which columns it did not use', async () => {
  const states = statesOf(new GameBoy(GAME_BOY), false);
  const labelled = await diff(
    GAME_BOY,
    logOf(GAME_BOY, { lines: 9 }).map((line) => `${line} LY:90 stack=FFFE`),
  );
  expect(renderDiff(labelled)).toContain('\nNot used: LY stack\n');
  expect((await diff(GAME_BOY, COMMON['JSON lines'](states))).unused).toEqual(['note']);
  expect((await diff(GAME_BOY, COMMON['decimal columns'](states))).unused).toEqual(['Disassembly']);
  expect(
    (
      await diff(
        GAME_BOY,
        states.map((s) => mesenGameBoy(s, hex(s.f >> 4), 'Fr:3')),
      )
    ).unused,
  ).toEqual(['V', 'H', 'Fr']);
});

it('refuses a first state that no register could hold, and blames a later one on the emulator', async () => {
  const log = logOf(GAME_BOY, { lines: 9 });
  await expect(diff(GAME_BOY, log.with(0, log[0].replace('F:B0', 'F:176')))).rejects.toThrow(
    'log: line 1: F cannot hold $176',
  );
  const { difference } = await diff(GAME_BOY, log.with(5, log[5].replace(/A:../, 'A:13A')));
  expect(difference?.fields[0].text).toContain('it has outgrown its 8 bits');
});

describe('lines that are left out', () => {
  const { rom } = assembleRom(
    'SECTION "Low", ROM0[$10]\ninc b :: inc c :: ret\nSECTION "Entry", ROM0[$100]\nrst $10 :: nop :: jr @',
  );
  const log = logOf(rom, { lines: 7 });

  it('are said to be missing', async () => {
    const { difference } = await diff(
      rom,
      log.filter((line) => !line.includes('PC:00')),
    );
    expect(difference?.explanation).toEqual([
      expect.stringMatching(/^3 lines are missing here: .* \$0010 to \$0012/),
    ]);
  });

  it('are not confused with a call that does nothing', async () => {
    const { difference } = await diff(rom, [
      log[0],
      log[0].replace(/PC:.*/, log[4].slice(log[4].indexOf('PC:'))),
    ]);
    expect(difference?.explanation[0]).toContain('rst');
  });
});
