import { existsSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { assembleNesRom, assembleRom } from '../../assembler/index.js';
import { workspace } from '../../cli/tests/support.js';
import { openDebugger } from '../../debugger/open.js';
import { openRom, runRom } from '../../run/run-rom.js';
import { parseVectors } from '../../vectors/read.js';
import { parseLabels } from '../labels.js';

const { path, write, mcycle } = workspace();
const gameBoy = (options = {}, code = '') =>
  assembleRom(
    `SECTION "a", ROM0[$100]\njp Main\nds $150 - @\nMain: ld a, 10\nld [0], a\n${code}\njr @`,
    options,
  ).rom;
const NES = assembleNesRom('DEF INES_BATTERY EQU 1\nSECTION "v", PRG[$FFF7]\njmp @\ndw 0, $FFF7, 0').rom;
const bytes = (text, size = 400) => Buffer.from(text.padEnd(size, '\0'), 'latin1');

describe('a file given as a ROM', () => {
  test.each([
    ['game.zip', zipSync({ 'readme.txt': bytes('hi'), 'v1/Game.NES': NES })],
    ['game.nes.gz', gzipSync(NES)],
    ['misnamed.gb', NES],
  ])('%s is opened for what it holds', (name, contents) => {
    expect(openRom(write(name, contents)).machine.model).toBe('nes');
    expect(openDebugger(path(name)).machine.pc).toBe(0xfff7);
  });

  test.each([
    ['a.nes', bytes('UNIF'), 'is a NES ROM in the UNIF format; convert it'],
    ['a.gb', bytes('\x89PNG'), 'is a PNG image, not a Game Boy or NES ROM'],
    ['a.gb', '<!DOCTYPE html>'.padEnd(400), 'is a web page'],
    ['a.gb', 'version https://git-lfs.github.com/spec/v1', 'is a Git LFS pointer'],
    ['a.inc', 'DEF A EQU 1', 'is an include file'],
    ['a.sav', bytes('', 0x8000), 'is a battery save'],
    ['a.dat', bytes('', 0x8000), 'is a binary file with no cartridge header'],
    ['a.zip', zipSync({ 'a.gb': NES, 'b.gb': NES }), 'is a zip that holds 2 ROMs'],
    ['a.zip', zipSync({ 'a.fds': bytes('FDS\x1a') }), 'holds a.fds, which is a Famicom Disk System image'],
  ])('%s is named for what it is (%#)', (name, contents, cause) => {
    expect(() => openRom(write(name, contents))).toThrow(`${name}: ${cause}`);
  });

  test('runs with no header if its name or a model vouches for it', () => {
    expect(openRom(write('bare.gb', bytes('', 0x8000))).machine.model).toBe('dmg');
    expect(openRom(write('bare.bin', bytes('', 0x8000)), { model: 'mgb' }).machine.model).toBe('mgb');
  });

  test('warns of banks that no mapper can reach', () => {
    const rom = gameBoy({ romBanks: 4 }).fill(0, 0x147, 0x148);
    expect(openRom(write('big.gb', rom)).machine.warnings.join()).toContain('only the first 32 KiB');
  });
});

describe('saves', () => {
  const load = (rom, save, addresses) => {
    const { machine } = openRom(write('saved.rom', rom));
    machine.importSave(save);
    machine.runFrame();
    return addresses.map((address) => machine.peek(address));
  };
  const MBC1 = gameBoy({ type: 3, ramSize: 0x2000 });

  test('load packed, padded, mirrored or with a needless clock', () => {
    expect(load(gameBoy({ type: 6 }), bytes('\x21\x43', 256), [0xa000, 0xa001, 0xa003])).toEqual([
      0xf1, 0xf2, 0xf4,
    ]);
    expect(load(gameBoy({ type: 6 }), bytes('\x01\x02', 0x2000), [0xa001])).toEqual([0xf2]);
    for (const size of [0x2030, 0x8000, 0x20000])
      expect(load(MBC1, bytes('\x07', size), [0xa000])).toEqual([7]);
    expect(load(MBC1, Buffer.alloc(0x8000, 'ab'), [0xa001])).toEqual([0x62]);
    expect(load(NES, bytes('\x07', 0x8000), [0x6000])).toEqual([7]);
  });

  test('are refused if data would be lost', () => {
    expect(() => load(NES, bytes('', 0x8000).fill(1, 0x4000, 0x4001), [])).toThrow('save is 32768 bytes');
    expect(() => load(MBC1, bytes('', 0x8000).fill(1, 0x4000, 0x4001), [])).toThrow('save has 32768 bytes');
  });

  test('of a packed ROM lie beside it', async () => {
    const rom = gameBoy({ type: 3, ramSize: 0x2000 }, 'ld [$A000], a');
    await runRom(write('packed.gb.gz', gzipSync(rom)), { frames: 1 });
    expect(existsSync(path('packed.sav'))).toBe(true);
  });
});

describe('labels', () => {
  const LARGE = Uint8Array.from(NES).fill(8, 4, 5);
  test.each([
    ['al 00C123 .Start', NES, '0:c123'],
    [
      'version\tmajor=2\nsym\tid=0,name="K",val=0x5,type=equ\nsym\tid=1,name="Start",val=0xC123,type=lab',
      NES,
      '0:c123',
    ],
    ['$C123#Start#one; two\n\\more\n$C124##only a comment', NES, '0:c123'],
    ['$A123/10#Start#', LARGE, '5:a123'],
    ['P:0123:Start:a comment\nP:0124::only a comment\nNesChrRom:0:Tiles', NES, '0:c123'],
    ['NesPrgRom:1C123-1C124:Start', LARGE, 'e:c123'],
    ['NesPrgRom:6123:Start', LARGE, '3:a123'],
    ['NesWorkRam:0123:Start', NES, '0:6123'],
    ['GbPrgRom:8123:Start', undefined, '2:4123'],
    ['GbWorkRam:3123:Start', undefined, '3:d123'],
    ['SRAM:A123 Start', undefined, '0:a123'],
    ['??:4123 Start', undefined, '0:4123'],
    ['Start = $C123', NES, '0:c123'],
    ['DEF Start 0x24123\nLOAD game.ihx', undefined, '2:4123'],
  ])('%j', (text, rom, place) => {
    const found = parseLabels(text, 'game.nes.2.nl', rom);
    expect(
      found.map(({ name, bank, address }) => `${name} ${bank.toString(16)}:${address.toString(16)}`),
    ).toEqual([`Start ${place}`]);
  });

  test.each([
    ['the source', 'banked.asm', undefined],
    ['its .sym file', 'banked.nes', undefined],
    ['FCEUX', 'banked.nes', write('banked.nes.1.nl', '$8000#Low#\n$A000#High#')],
    ['Mesen', 'banked.nes', write('mesen.mlb', 'P:4000:Low\nP:6000:High')],
  ])('from %s stop a NES program in the bank that it has switched to', (_, program, symbols) => {
    write(
      'banked.asm',
      `SECTION "Decoy", PRGX[$8000], BANK[0]\njmp $A000\nSECTION "Decoy 2", PRGX[$A000], BANK[0]\nrts
      SECTION "Low", PRGX[$8000], BANK[1]\nLow: jmp High\nSECTION "High", PRGX[$A000], BANK[1]\nHigh: rts
      SECTION "Main", PRG\nMain: jsr $8000\nldx #1\nstx Banks + 1\njsr $8000\njmp @\nBanks: db 0, 1
      SECTION "Vectors", PRG[$FFFA]\ndw Main, Main, Main`,
    );
    mcycle('assemble', 'banked.asm');
    const script = write('stops.txt', 'break Low\nbreak High\ncontinue\nprint x\ncontinue\nprint pc');
    const { stdout } = mcycle(
      'debug',
      program,
      '-x',
      script,
      '--frames',
      '1',
      ...(symbols ? ['--symbols', symbols] : []),
    );
    expect(stdout).toMatch(/=> \$02:\$8000 <Low>[^]*^1 [^]*=> \$03:\$A000 <High>[^]*^40960 /m);
  });

  test('that lie beside a ROM are used, and cannot keep it from opening', () => {
    const warnings = [];
    write('next.sym', 'Module list\n');
    write('next.mlb', 'P:3FF7:Loop');
    const session = openDebugger(write('next.nes', NES), { onWarning: (text) => warnings.push(text) });
    expect(session.symbols.find('Loop').address).toBe(0xfff7);
    expect(warnings).toEqual([expect.stringContaining('next.sym:1: expected')]);
    expect(() => openDebugger(path('next.nes'), { symbols: path('next.sym') })).toThrow('next.sym:1');
  });
});

test('a vector may nest its registers', () => {
  const state = (pc) => ({
    cpu: { a: '0x07', f: 0, b: 0, c: 0, d: 0, e: 0, h: 0, l: 0, sp: 0, pc },
    ram: [],
  });
  const vector = { name: 'nop', initial: state(8), final: state(9), cycles: [[8, 0, 'read']] };
  expect(parseVectors([vector], 'a.json').vectors[0].final).toMatchObject({ a: 7, pc: 9 });
});
