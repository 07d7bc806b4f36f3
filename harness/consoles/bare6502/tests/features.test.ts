import { expect, it } from 'vitest';
import { debug } from '../../../debugger/tests/bench.js';
import { Trace } from '../../../trace/index.js';
import { diff } from '../../../trace/tests/emulator.js';

const model = '6502';
const image = new Uint8Array(0x10000);
// SED; LDA #$19; CLC; ADC #$01; STA $10; JMP *
image.set([0xf8, 0xa9, 0x19, 0x18, 0x69, 0x01, 0x85, 0x10, 0x4c, 0x08, 0x04], 0x400);
image.set([0x00, 0x04], 0xfffc);

it('is traced, with its decimal mode', () => {
  const lines = [...new Trace(image, { model }).lines()];
  expect(lines[4]).toMatch(/^0406 {2}85 10 +STA \$10 = 00 +A:20 X:00 Y:00 P:2C SP:FD CYC:15$/);
  expect([...new Trace(image, { model, format: 'bus' }).lines()][10]).toMatch(/write +0010 20/);
});

it('is compared with a log, from wherever that starts', async () => {
  const log = [...new Trace(image, { model, entry: 0x401 }).lines()];
  expect(await diff(image, log, { model })).toMatchObject({ match: true, model, end: { finished: true } });
  const wrong = await diff(image, log.with(3, log[3].replace('A:1A', 'A:20')), { model });
  expect(wrong).toMatchObject({ line: 4, difference: { rules: [{ id: '6502.alu.add' }] } });
});

it('is debugged, forwards and back', () => {
  const { say, value } = debug({ rom: image }, { model });
  expect(say('watch $10', 'continue')).toMatch(/^Watchpoint 1: \$0406 wrote \$20 to \$0010\n.* frame 0\n/);
  say('back 2');
  expect([value('a'), value('[$10]'), value('pc')]).toEqual([0x19, 0, 0x404]);
  say('delete', 'step frame 3');
  expect(value('frame')).toBe(3);
});
