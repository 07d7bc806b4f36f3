import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  breakpoint,
  FIBONACCI,
  MAIN,
  png,
  rom,
  statuses,
  store,
  vector,
  workspace,
} from '../../cli/tests/support.js';
import { packagePath } from '../../files/package.js';
import { findSuites } from '../catalogue.js';

const { path, write, manifest, run, mcycle } = workspace();
const setting = (...values) => breakpoint(...values).replace('ld b, b', '');
const mooneye = (id, body, fields = {}) => ({
  id,
  rom: write(`${id}.gb`, rom(body)),
  expect: { kind: 'mooneye' },
  ...fields,
});
const module = (name, members) =>
  `module:${write(`${name}.mjs`, `export default { load() {}, runFrame() {}, ${members} };`)}`;

test("Mooneye's older endings give their verdict", async () => {
  const tests = [
    mooneye('ed', `${setting(...FIBONACCI)}\ndb $ED`),
    mooneye('loop', setting(...FIBONACCI)),
    mooneye('halt', `${setting(...FIBONACCI)}\n: halt\nnop\njr :-`),
    mooneye('ed-fails', `${setting(1, 2, 3, 4, 5, 6)}\ndb $ED`),
    mooneye('loop-fails', setting(0x42)),
    mooneye('passing-through', `${setting(...FIBONACCI)}\n: inc b\njr :-`),
  ];
  expect(statuses(await run(tests))).toEqual(['pass', 'pass', 'pass', 'fail', 'fail', 'timeout']);
});

test('a byte that never changes passes only on an emulator that runs programs', async () => {
  const file = write('zero.gb', rom(store(0xc000, 0)));
  const tests = [{ id: 'a', rom: file, expect: { kind: 'memory', address: 0xc000, pass: 0 } }];
  const honest = `module:${packagePath('examples/javascript/console.mjs')}`;
  expect([
    ...(await run(tests, honest)),
    ...(await run(tests, module('zero', 'peek: () => 0'))),
  ]).toMatchObject([
    { status: 'pass' },
    { status: 'fail', reason: expect.stringContaining('held $00 all along') },
  ]);
});

test('a blank last frame passes only from a program that can draw', async () => {
  const white = write(
    'white.png',
    png(() => 255),
  );
  const tests = [
    {
      id: 'a',
      rom: write('blank.gb', rom(store(0xff47, 0))),
      expect: { kind: 'screenshot', images: [white], afterDrawing: true },
    },
  ];
  const copier = write('copy.cjs', 'require("fs").copyFileSync(process.argv[2], process.argv[3])');
  const on = async (command) => (await run(tests, `cli:"${process.execPath}" ${command}`))[0].status;
  expect(await on(`"${copier}" "${white}" {screenshot} {rom} {frames}`)).toBe('fail');
  expect(await on(`"${MAIN}" run {rom} --frames {frames} --screenshot {screenshot}`)).toBe('pass');
});

test('a CPU that declares interrupts must show what EI and HALT did', async () => {
  const single = (id, opcode, final) => ({
    id,
    vectors: write(`${id}.json`, [
      vector(id, { ime: 0, ram: [[0x100, opcode]] }, { pc: 0x101, ...final }, [[0x100, opcode, 'r-m']]),
    ]),
  });
  const tests = [single('nop', 0), single('ei', 0xfb, { ei: 1 }), single('halt', 0x76)];
  const idle = module(
    'idle',
    'interrupts: true, step: ({ initial }) => ({ final: { ...initial, pc: initial.pc + 1 } })',
  );
  expect(statuses(await run(tests, idle))).toEqual(['pass', 'fail', 'fail']);
  expect(statuses(await run(tests))).toEqual(['pass', 'pass', 'pass']);
});

test('a test that needs what the adapter lacks is skipped', async () => {
  const tests = [mooneye('a', '', { needs: ['reset'], expect: { kind: 'blargg', channel: 'memory' } })];
  expect(await run(tests, module('memory', 'peek: () => 0'))).toMatchObject([
    { status: 'skip', reason: 'the emulator lacks what the test needs: reset' },
  ]);
  const [{ tests: resetting }] = await findSuites(['cpu_reset', 'apu_reset']);
  expect(resetting.map(({ needs }) => needs)).toEqual(Array(8).fill(['reset']));
});

describe('a test that is known to be faulty', () => {
  test('is run and shown, apart from the score and the exit status', () => {
    manifest([
      mooneye('good', breakpoint(...FIBONACCI)),
      mooneye('bad', breakpoint(0x42), { faulty: 'It is wrong' }),
    ]);
    const { status, stdout } = mcycle('verify', '-s', 'suite.json');
    expect([status, stdout]).toEqual([0, expect.stringMatching(/1\/1 +100% +1 known to be faulty/)]);
    const read = (name) => readFileSync(path(`mcycle-report/${name}`), 'utf8');
    expect(JSON.parse(read('results.json')).runs[0].tests[1]).toMatchObject({
      status: 'fail',
      faulty: 'It is wrong',
    });
    expect(read('junit.xml')).toMatch(/failures="0" errors="0" skipped="1" time="(?!0\.000)[\d.]+"/);
    expect(read('report.html')).toContain('known to be faulty: It is wrong');
  });

  test('is what three of GBMicrotest are', async () => {
    const [{ tests }] = await findSuites(['gbmicrotest']);
    expect(tests.filter(({ faulty }) => faulty)).toHaveLength(3);
  });
});

test('defaults may name the ROM, and --subsystem selects by label', async () => {
  const { rom: file, expect: signal } = mooneye('shared', breakpoint(...FIBONACCI));
  const tests = [
    { id: 'tim00', subsystem: 'timer' },
    { id: 'timer-like', subsystem: 'ppu' },
  ];
  manifest(tests, { defaults: { rom: file, expect: signal, model: 'dmg', seconds: 1 } });
  const { stdout } = mcycle('verify', '-s', 'suite.json', '--subsystem', 'Timer', '--json');
  expect(JSON.parse(stdout).runs[0].tests).toMatchObject([{ id: 'tim00', status: 'pass' }]);
  expect(mcycle('verify', '-s', 'suite.json', '--subsystem', 'timr').stderr).toContain('did you mean timer?');
});
