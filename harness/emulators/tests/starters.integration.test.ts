import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { packagePath } from '../../files/package.js';
import { runVectors } from '../../index.js';
import { pushBc, vector, workspace } from '../../cli/tests/support.js';

const { path, write } = workspace();
const example = (name) => packagePath('examples', name);

const jump = [
  [0x100, 0xc3],
  [0x101, 0x34],
  [0x102, 0x12],
];
const storeA = [
  [0x100, 0x3e],
  [0x101, 0x42],
  [0x102, 0x77],
];
const fetches = (cells) => cells.map((cell) => [...cell, 'r-m']);
const file = write('vectors.json', [
  vector('jp', { ime: 1, ram: jump }, { pc: 0x1234 }, [...fetches(jump), null]),
  {
    ...vector('store', { h: 0xc0, ram: storeA }, { pc: 0x103, a: 0x42, ram: [[0xc000, 0x42]] }, [
      ...fetches(storeA),
      [0xc000, 0x42, '-wm'],
    ]),
    steps: 2,
  },
  pushBc('not implemented'),
  vector('nop, on memory that was cleared', { pc: 0xc000, ram: [] }, { pc: 0xc001 }, [[0xc000, 0, 'r-m']]),
]);

test.each([
  ['Python', undefined, `exec:python3 "${example('python/adapter.py')}"`],
  [
    'C',
    ['cc', '-O2', '-Wall', '-Wextra', '-Werror', '-o', path('c'), example('c/adapter.c')],
    `exec:"${path('c')}"`,
  ],
  [
    'Rust',
    ['rustc', '--edition', '2021', '-Dwarnings', '-o', path('rust'), example('rust/adapter.rs')],
    `exec:"${path('rust')}"`,
  ],
  ['JavaScript', undefined, `module:${example('javascript/cpu.mjs')}`],
])('the %s starter passes its own instructions and fails another', async (_, build, emulator) => {
  if (build) execFileSync(build[0], build.slice(1));
  expect(await runVectors([file], { emulator })).toMatchObject({
    total: 4,
    passed: 3,
    level: 'bus',
    failures: [{ name: 'not implemented', message: expect.stringContaining('is not implemented') }],
  });
});
