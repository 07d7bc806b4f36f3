import { expect, it } from 'vitest';
import { openFaulty } from '../../emulators/faulty.js';
import { ModuleEmulator } from '../../emulators/module.js';
import { referenceModule } from '../../emulators/reference.js';
import { checksOf } from '../check.js';
import { judgeCheck } from '../judge.js';

const CHECKS = checksOf('gameboy');
const named = (id) => CHECKS.find((check) => check.id === id);

it('names a known mistake at the check of it, and not where it gives the same value by chance', async () => {
  const emulator = openFaulty('lyc-line-late');
  const [root, knockOn] = [
    await judgeCheck(emulator, named('ppu/lyc-line')),
    await judgeCheck(emulator, named('ppu/lyc-write-interrupt')),
  ];
  expect([root.check.fault, knockOn.status, knockOn.check.fault]).toEqual([
    'lyc-line-late',
    'fail',
    undefined,
  ]);
});

it.each([
  [
    'picture/shades',
    (pixels, at) => (at % 4 === 3 ? 255 : 255 - pixels[at]),
    'the brightness in a screen of shade 0 is 0, and should be more than the 85 in one of shade 1',
  ],
  [
    'cgb/channels',
    (pixels, at) => pixels[at % 2 === 0 ? at ^ 2 : at],
    'the red in a screen of red is 0, and should be more than the 0 in one of green',
  ],
])('%s notices a palette that calibration would accept', async (id, byteAt, sentence) => {
  const whole = referenceModule();
  const screen = () => whole.screen().map((_, at, pixels) => byteAt(pixels, at));
  const { message } = await judgeCheck(new ModuleEmulator({ ...whole, screen }), named(id));
  expect(message.split('\n')[0]).toBe(sentence);
});

it('tells a VBlank flag that is set on every line from one that a read does not clear', async () => {
  const emulator = openFaulty('vblank-every-line');
  const verdictOf = (id) =>
    judgeCheck(
      emulator,
      checksOf('nes').find((check) => check.id === id),
    );
  const [read, once] = [await verdictOf('ppu/vblank-read'), await verdictOf('ppu/vblank-once')];
  expect([read.status, once.status, once.check.fault]).toEqual(['pass', 'fail', 'vblank-every-line']);
});

it('knows separate memory at $E000 by a byte that an unmapped area could not give', async () => {
  const { check } = await judgeCheck(openFaulty('no-echo-ram'), named('memory/echo-reads'));
  expect([check.fault, check.values[0].got]).toEqual(['no-echo-ram', '$A5']);
});
