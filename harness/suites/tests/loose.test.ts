import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { breakpoint, FIBONACCI, png, rom, send, store, workspace } from '../../cli/tests/support.js';
import { findSuites } from '../catalogue.js';
import { verify } from '../verify.js';

const { path, write, mcycle } = workspace();
const passes = breakpoint(...FIBONACCI);
const stripes = `Draw:\n${store(0xff47, 0xe4)}\nld a, $F0\nld hl, $8000\nREPT 16\nld [hl+], a\nENDR\nxor a\nld hl, $9900\nREPT 64\nld [hl+], a\nENDR\njp Draw`;
const FILES = {
  'mooneye/plain.gb': rom(passes),
  'mooneye/named-S.gb': rom(passes),
  'mooneye/colour only.gb': rom(`cp $11\njr nz, End\n${passes}`),
  'mooneye/fails.gb': rom(breakpoint(0x42)),
  'blargg.gb': rom(send('slow\nPassed\n')),
  'micro.gb': rom(store(0xff82, 1)),
  'picture.gb': rom(stripes),
  'picture_2.gb': rom(''),
  'picture-dmg.png': png((x) => (x & 4 ? 255 : 0)),
  'picture-cgb.png': png(() => 9),
  'text.gb': Buffer.from('not a ROM'),
  'README.md': Buffer.from('read me'),
};
for (const [name, bytes] of Object.entries(FILES)) write(`release/${name}`, bytes);

test.each([
  ['a folder', path('release')],
  ['a zip', write('release.zip', zipSync(FILES))],
])('each ROM of %s gets its model and signal, and none is dropped', async (_, given) => {
  const [{ tests }] = await findSuites([given]);
  expect(tests.map(({ id, model, signals }) => `${id}: ${model} ${signals[0]?.kind}`)).toEqual([
    'blargg.gb: dmg blargg',
    'micro.gb: dmg memory',
    'mooneye/colour only.gb: cgb mooneye',
    'mooneye/fails.gb: dmg mooneye',
    'mooneye/named-S.gb: sgb mooneye',
    'mooneye/plain.gb: dmg mooneye',
    'picture.gb: dmg screenshot',
    'picture_2.gb: dmg undefined',
    'text.gb: dmg undefined',
  ]);
  const warnings = [];
  const { runs } = await verify({ suites: [given], jobs: 1, onWarning: (text) => warnings.push(text) });
  expect(runs[0].tests.filter(({ status }) => status !== 'pass')).toMatchObject([
    {
      id: 'mooneye/fails.gb',
      status: 'fail',
      reason: expect.stringContaining('The reference does not pass this ROM'),
    },
    {
      id: 'picture_2.gb',
      status: 'skip',
      reason: expect.stringContaining('not understood: it gave no known signal'),
    },
    { id: 'text.gb', status: 'skip', reason: expect.stringContaining('is a text file') },
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/2 ROMs not understood, and skipped: picture_2.gb, text.gb$/),
    expect.stringMatching(/1 ROM that the reference does not pass: mooneye.fails.gb$/),
  ]);
});

test('one ROM is a suite, and a missing one or an empty folder is bad input', async () => {
  expect(mcycle('verify', '-s', 'release/picture.gb')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1/1'),
  });
  await expect(findSuites([path('none.gb')])).rejects.toThrow('none.gb: no such file');
  write('empty/notes.txt', '');
  await expect(findSuites([path('empty')])).rejects.toThrow('holds no ROM');
});
