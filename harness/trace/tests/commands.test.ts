import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { packagePath } from '../../files/package.js';
import { Trace } from '../index.js';
import { scratchFolder } from '../../report/tests/samples.js';
import { BUSY_ROM, diff, logOf, romOf } from './emulator.js';

const traceOf = (rom, options) => [...new Trace(rom, options).lines()];

function mcycle(args: string[], input?: string) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'a.gb'), BUSY_ROM);
  writeFileSync(join(cwd, 'short.gb'), 'abc');
  writeFileSync(join(cwd, 'a.log'), logOf(BUSY_ROM, { lines: 20 }).join('\n'));
  return spawnSync(process.execPath, [packagePath('dist', 'harness', 'cli', 'mcycle.js'), ...args], {
    cwd,
    input,
    encoding: 'utf8',
  });
}

describe('a trace', () => {
  it("in Doctor's format is taken on the DMG with LY fixed, unless told otherwise", () => {
    const rom = romOf('ldh a, [$FF44]', { cgb: 0x80 });
    expect(traceOf(rom, { format: 'doctor', lines: 5 })).toEqual(logOf(rom, { ly: 'fixed', lines: 5 }));
    expect(traceOf(rom, { format: 'doctor', lines: 5, model: 'cgb', conventions: { ly: 'real' } })).toEqual(
      logOf(rom, { model: 'cgb', lines: 5 }),
    );
  });

  it.each(['none', 'extra', 'merged'])('can have dispatch lines %s', (dispatch) => {
    const conventions = { 'dispatch-lines': dispatch };
    expect(traceOf(BUSY_ROM, { format: 'doctor', lines: 600, conventions })).toEqual(
      logOf(BUSY_ROM, { ly: 'fixed', dispatch }),
    );
  });

  it('in full adds interrupts, cycles and disassembly, which diff compares', async () => {
    const lines = traceOf(BUSY_ROM, { lines: 300 });
    expect(lines[1]).toMatch(/^A:01 .* PC:0101 PCMEM:C3,50,01,CE IME:0 IE:00 IF:E1 CY:1 \| jp \$0150$/);
    expect(await diff(BUSY_ROM, lines)).toMatchObject({ match: true, line: 300 });
    const { difference } = await diff(
      BUSY_ROM,
      lines.map((line) => line.replace('IF:E4', 'IF:E0')),
    );
    expect(difference!.origins[0].events[0].text).toContain('TIMA overflowed');
  });

  it('by cycle shows the bus and the PPU, and accounts for every cycle', () => {
    const lines = traceOf(BUSY_ROM, { format: 'bus', lines: 500 });
    expect(lines.slice(1, 5).map((line) => line.trim().replace(/ +/g, ' '))).toEqual([
      '1 read 0101 C3 line:153 dot:404 mode:1 jp $0150',
      '2 read 0102 50 line:153 dot:408 mode:1',
      '3 read 0103 01 line:153 dot:412 mode:1',
      '4 idle ---- -- line:153 dot:416 mode:1',
    ]);
    const ends = lines.map((line) => parseInt(line) + Number(/sleep +for (\d+)/.exec(line)?.[1] ?? 1));
    expect(lines.slice(1).map((line) => parseInt(line))).toEqual(ends.slice(0, -1));
    expect(lines.join()).toMatch(/sleep.*TIMA overflowed.*\(interrupt dispatch\)/);
  });

  it('counts M-cycles across a change of speed', () => {
    const lines = traceOf(
      romOf('ld a, 1 :: ldh [$FF4D], a :: stop :: nop :: ld a, [hl] :: nop', { cgb: 0x80 }),
      { lines: 8 },
    );
    const [nop, load, next] = lines.slice(5).map((line) => Number(/CY:(\S+)/.exec(line)![1]));
    expect([nop > 0x8000, load - nop, next - load]).toEqual([true, 1, 2]);
  });

  it('ends when the program does', () => {
    expect(traceOf(romOf('nop'), {})).toHaveLength(5);
    expect(traceOf(romOf('halt'), { lines: 100 })).toHaveLength(3);
  });
});

describe('the commands', () => {
  it('trace writes to standard output, and diff reads standard input', () => {
    const { stdout } = mcycle(['trace', 'a.gb', '--format', 'doctor', '--lines', '50']);
    const { status, stdout: json } = mcycle(
      ['diff', 'a.gb', '-', '--json'],
      stdout.replace('PC:0150', 'PC:0151'),
    );
    expect([status, JSON.parse(json)]).toMatchObject([1, { match: false, line: 3 }]);
  });

  it('diff says how far a log got', () => {
    const { status, stdout } = mcycle(['diff', 'a.gb', 'a.log']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/No difference in 20 lines.\nThe log ends at line 20, .* still running/);
  });

  it.each([
    [['diff', 'a.gb', 'missing.log'], 'missing.log: no such file or directory'],
    [['diff', 'short.gb', 'a.log'], 'short.gb: '],
    [['diff', 'a.gb', 'a.log', '--ignore', 'Q'], 'cannot ignore "Q"'],
    [['trace', 'a.gb', '--format', 'nestest'], 'choose from full, doctor, bus'],
  ])('%j is refused in one line', (args, message) => {
    const { status, stdout, stderr } = mcycle(args);
    expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
    expect(stderr).toContain(message);
  });
});
