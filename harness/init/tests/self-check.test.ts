import { expect, test } from 'vitest';
import { ModuleEmulator } from '../../emulators/module.js';
import { referenceModule } from '../../emulators/reference.js';
import { EmulatorFailure } from '../../emulators/emulator.js';
import { selfCheck } from '../self-check.js';

/** The slips found in the reference behind an adapter that `alter` has changed. */
async function slips(models, alter) {
  const right = referenceModule();
  const findings = await selfCheck(new ModuleEmulator({ ...right, models, ...alter(right) }));
  return findings.flatMap(({ slip }) => slip ?? []);
}

const reorder = (order) => (right) => ({
  screen: () => right.screen().map((_, i, all) => all[i - (i % 4) + order[i % 4]]),
});
const repeat = (count) => (right) => ({ runFrame: () => Array.from({ length: count }, right.runFrame) });
const once = (count) => (right) => {
  let calls = 0;
  return { runFrame: () => ++calls % count === 0 && right.runFrame() };
};
const keepsRam = (right) => {
  const ram = new Map();
  return { peek: (address) => ram.set(address, right.peek(address) || ram.get(address) || 0).get(address) };
};

test('a right adapter has no slip', async () => {
  expect(await slips(['dmg', 'cgb', 'nes'], () => ({}))).toEqual([]);
  expect(await slips(['dmg', 'nes'], () => ({ peek: undefined }))).toEqual([]);
});

test.each([
  ['blue first', ['cgb'], reorder([2, 1, 0, 3]), 'the colour channels are swapped'],
  ['blue first', ['nes'], reorder([2, 1, 0, 3]), 'the colour channels are swapped'],
  ['alpha first', ['dmg'], reorder([3, 0, 1, 2]), 'the bytes probably start with alpha'],
  [
    'inverted shades',
    ['dmg'],
    (right) => ({ screen: () => right.screen().map((level) => 255 - level) }),
    'Black and white are swapped',
  ],
  ['long frames', ['dmg'], repeat(4), 'Are M-cycles counted against a limit in T-cycles'],
  ['short frames', ['dmg'], once(4), 'Are T-cycles counted against a limit in M-cycles'],
  ['long frames', ['nes'], repeat(3), 'Are cycles counted against a limit in PPU dots'],
  ['short frames', ['nes'], once(3), 'Are PPU dots counted'],
  ['RAM that is kept', ['dmg'], keepsRam, 'The RAM of one ROM is still there'],
  [
    'no serial bytes',
    ['dmg'],
    () => ({ takeSerial: () => [] }),
    'A byte sent on the serial port was not reported',
  ],
  ['nothing filled in', ['nes'], () => ({ runFrame() {}, peek: undefined }), 'one flat colour'],
  [
    'steps in T-cycles',
    [],
    (right) => ({ cpus: ['sm83'], step: (...args) => ({ ...right.step(...args), cycles: 4 }) }),
    'that is T-cycles. Divide by 4',
  ],
  [
    'a wait for VBlank',
    ['dmg'],
    (right) => ({
      runFrame() {
        if (right.peek(0xff40) < 0x80) throw new EmulatorFailure('timeout', 'silent');
        right.runFrame();
      },
    }),
    'A frame never ends while the LCD is off',
  ],
])('%s on %j', async (_, models, alter, slip) => {
  expect(await slips(models, alter)).toEqual([expect.stringContaining(slip)]);
});
