import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { ModuleEmulator } from '../../emulators/module.js';
import { referenceModule } from '../../emulators/reference.js';
import { checkVectors } from '../../suites/check-vectors.js';
import { runVectors } from '../../suites/vector-files.js';
import { parseVectors } from '../read.js';
import { pushBc, vector, workspace } from '../../cli/tests/support.js';

const { path, write, mcycle } = workspace();
const reference = referenceModule();

/** Checks vectors on the reference, whose answers `tamper` may change. */
function check(vectors, tamper = () => {}, fields = {}, options = {}) {
  const step = (request, cpu) => {
    const result = reference.step!(request, cpu);
    tamper(result, request);
    return result;
  };
  return checkVectors(
    new ModuleEmulator({ ...reference, step, ...fields }),
    parseVectors(vectors, 'v.json'),
    options,
  );
}

const changed = (original, change) => (change(original), original);

const prefetchPush = () =>
  vector(
    'prefetch',
    { pc: 0x101, b: 0x12, c: 0x34, ram: [[0x100, 0xc5]] },
    {
      pc: 0x102,
      sp: 0xcffe,
      ram: [
        [0x101, 0x77],
        [0xcfff, 0x12],
        [0xcffe, 0x34],
      ],
    },
    [null, [0xcfff, 0x12, 'write'], [0xcffe, 0x34, 'write'], [0x101, 0x77, 'read']],
  );

describe('dialects', () => {
  test('both are detected, as is the plain one spelt with words', async () => {
    const words = changed(pushBc(), (v) => {
      v.cycles = [[0x100, 0xc5, 'read'], null, [0xcfff, 0x12, 'write'], [0xcffe, 0x34, 'write']];
    });
    for (const each of [pushBc(), prefetchPush(), words]) {
      expect(await check([each])).toEqual({
        status: 'pass',
        vectors: { total: 1, passed: 1, level: 'bus', opcode: 0xc5, mnemonic: 'push bc' },
      });
    }
  });

  test('the closing prefetch is compared too', async () => {
    const { reason } = await check([changed(prefetchPush(), (v) => (v.cycles[3][1] = 0x78))]);
    expect(reason).toContain('cycle 5: expected read $0101 = $78, got read $0101 = $77');
  });

  test('numbers may be hexadecimal text', async () => {
    const asHex = JSON.stringify([pushBc()], (_, v) => (typeof v === 'number' ? `0x${v.toString(16)}` : v));
    expect((await check(JSON.parse(asHex))).status).toBe('pass');
  });

  test.each([0x76, 0x10])(
    'the idle cycles after opcode %i are optional, and nothing else is',
    async (opcode) => {
      const sleep = () => [
        vector('sleep', { ram: [[0x100, opcode]] }, { pc: 0x101 }, [
          [0x100, opcode, 'r-m'],
          [0, 0, '---'],
          [0, 0, '---'],
        ]),
      ];
      const adding = async (...cycles) =>
        (await check(sleep(), (result) => result.cycles.push(...cycles))).status;
      expect([await adding(), await adding(null, null)]).toEqual(['pass', 'pass']);
      expect([await adding(null, null, null), await adding([0x101, 0, 'read'])]).toEqual(['fail', 'fail']);
    },
  );
});

describe('comparison', () => {
  test.each([
    [(r) => (r.final.f = 0x20), 'F: expected $00 [----], got $20 [--H-]: flag H should be clear'],
    [(r) => (r.final.ime = 1), 'IME: expected 0, got 1'],
    [(r) => (r.final.ei = 1), 'EI: expected 0, got 1'],
    [(r) => delete r.final.sp, 'SP: expected $CFFE, but the emulator did not report it'],
    [(r) => (r.final.ram = []), '[$CFFF]: expected $12, got $00'],
    [(r) => r.final.ram.push([0x8000, 1]), '[$8000]: expected $00, got $01'],
    [(r) => r.cycles.pop(), 'cycles: expected 4, got 3'],
    [(r) => (r.cycles = 4), 'bus: the emulator did not list its cycles'],
    [(r) => (r.cycles[1] = [0x101, 0, 'read']), 'cycle 2: expected idle, got read $0101 = $00'],
  ])('a wrong answer is named (%#)', async (tamper, difference) => {
    expect(await check([pushBc()], tamper)).toMatchObject({
      status: 'fail',
      reason: `1 of 1 vectors fail; first, ${difference}`,
    });
  });

  test('a failure shows the instruction and both bus sequences', async () => {
    const { vectors } = await check([pushBc()], (r) => r.cycles.push(r.cycles.splice(2, 1)[0]));
    expect(vectors!.failures![0].message.split('\n')).toEqual([
      'push bc  (at $0100)',
      'before: A=$00 F=$00 [----] B=$12 C=$34 D=$00 E=$00 H=$00 L=$00 SP=$D000 PC=$0100 IME=0',
      'cycle 3: expected write $CFFF = $12, got write $CFFE = $34',
      'cycle  expected            actual',
      '    1  read $0100 = $C5    read $0100 = $C5',
      '    2  idle                idle',
      '    3  write $CFFF = $12   write $CFFE = $34   <- differs',
      '    4  write $CFFE = $34   write $CFFF = $12   <- differs',
    ]);
  });

  test('each level checks what it says and no more', async () => {
    const at = async (level, tamper) => {
      const { status, vectors } = await check([pushBc()], tamper, {}, { level });
      return `${vectors!.level} ${status}`;
    };
    expect(await at('cycles', (r) => r.cycles.reverse())).toBe('cycles pass');
    expect(await at('cycles', (r) => (r.cycles = 16))).toBe('cycles fail');
    expect(await at('state', (r) => delete r.cycles)).toBe('state pass');
    expect(await at('state', (r) => r.final.pc++)).toBe('state fail');
    expect((await check([pushBc()], undefined, { level: 'cycles' })).vectors!.level).toBe('cycles');
  });

  test('one vector leaves nothing in memory for the next', async () => {
    const pop = vector('pop', { sp: 0xcffe, d: 9, ram: [[0x100, 0xd1]] }, { pc: 0x101, sp: 0xd000, d: 0 }, [
      [0x100, 0xd1, 'r-m'],
      [0xcffe, 0, 'r-m'],
      [0xcfff, 0, 'r-m'],
    ]);
    expect((await check([pushBc(), pop])).vectors).toEqual({ total: 2, passed: 2, level: 'bus' });
  });
});

describe('interrupt state', () => {
  // EI, NOP, and then the timer interrupt, whose fetch is thrown away.
  const delayed = () => ({
    ...vector(
      'ei',
      { ime: 0, ie: 0x04, if: 0x05, ram: [[0x100, 0xfb]] },
      {
        pc: 0x50,
        sp: 0xcffe,
        if: 0x01,
        ram: [
          [0xcfff, 0x01],
          [0xcffe, 0x02],
        ],
      },
      [
        [0x100, 0xfb, 'r-m'],
        [0x101, 0, 'r-m'],
        [0x102, 0, 'r-m'],
        null,
        null,
        [0xcfff, 1, '-wm'],
        [0xcffe, 2, '-wm'],
      ],
    ),
    steps: 3,
  });

  test('several steps run, with IE and IF', async () => {
    expect((await check([delayed()])).status).toBe('pass');
    expect((await check([delayed()], (r) => delete r.final.ei)).status).toBe('fail');
  });

  test('an emulator that does not declare it is skipped', async () => {
    expect((await check([delayed()], undefined, { interrupts: false })).status).toBe('skip');
  });

  test('`ie` without `if` is not sent', async () => {
    const sent = [];
    await check([changed(pushBc(), (v) => (v.initial.ie = 1))], (_, { initial }) =>
      sent.push('ie' in initial),
    );
    expect(sent).toEqual([false]);
  });
});

test.each([
  [[], 'v.json: holds no vectors'],
  [{ tests: [] }, 'v.json: not a vector file'],
  [
    { formatVersion: 2, vectors: [pushBc()] },
    'formatVersion must be 1 (a later format needs a newer mcycle)',
  ],
  [[pushBc(), 7], 'v.json: test number 2: must be an object'],
  [[changed(pushBc(), (v) => delete v.final.pc)], 'v.json: test "push": final.pc is missing'],
  [[changed(pushBc(), (v) => (v.initial.a = '0x100'))], 'test "push": initial.a must be a byte'],
  [[changed(pushBc(), (v) => (v.initial.ram[0][1] = 'C5'))], 'test "push": initial.ram[0][1] must be a byte'],
  [[changed(pushBc(), (v) => (v.cycles[2][2] = 'w'))], 'test "push": cycles[2][2] must be one of'],
])('a bad file names the test and the field (%#)', (document, message) => {
  expect(() => parseVectors(document, 'v.json')).toThrow(message);
});

describe('files and folders', () => {
  write('set/a.json', [pushBc()]);
  write('set/more/b.json.gz', gzipSync(JSON.stringify([prefetchPush()])));
  write('set/README.md', 'not vectors');
  write('set/._a.json', 'not vectors');
  write('set/manifest.json', { name: 'findings', tests: [] });

  test('a folder is searched, and a file named twice runs once', async () => {
    expect(await runVectors([path('set'), path('set/a.json')])).toMatchObject({
      total: 2,
      passed: 2,
      failed: 0,
    });
    await expect(runVectors([write('none/x.txt', '').slice(0, -6)])).rejects.toThrow('holds no .json');
  });

  test('the command prints the contract’s JSON and exits with 1 on a failure', () => {
    write('wrong.json', [pushBc(), changed(pushBc('bad'), (v) => (v.final.a = 1))]);
    const { status, stdout } = mcycle('vectors', 'set', 'wrong.json', '--json');
    expect(JSON.parse(stdout)).toMatchObject({
      total: 4,
      passed: 3,
      failed: 1,
      failures: [{ file: 'wrong.json', name: 'bad' }],
    });
    expect(status).toBe(1);
  });

  test('a bad file read on a worker thread is still one line and status 2', () => {
    for (const name of 'abcd') write(`many/${name}.json`, name === 'c' ? '[{' : [pushBc()]);
    const { status, stderr } = mcycle('vectors', 'many', '--jobs', '2');
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^mcycle: many.c\.json: not valid JSON.*\n$/),
    ]);
  });
});

test('an emulator that dies before its greeting has failed every vector', () => {
  const file = write('unanswered.json', [pushBc('one'), pushBc('two')]);
  const emulator = `exec:"${process.execPath}" -e "process.exit(3)"`;
  const { status, stdout } = mcycle('vectors', file, '--emulator', emulator, '--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ total: 2, passed: 0, failed: 2, failures: [{ name: 'crash' }] });
});
