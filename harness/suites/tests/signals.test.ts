import { describe, expect, test } from 'vitest';
import { ModuleEmulator } from '../../emulators/module.js';
import { referenceModule } from '../../emulators/reference.js';
import { runTest } from '../run-test.js';
import { GAME_BOY } from '../../consoles/gameboy/index.js';
import { breakpoint, FIBONACCI, picture, png, rom, send, store } from '../../cli/tests/support.js';

const judge = (module, signals, fields = {}, options = {}) =>
  runTest(
    new ModuleEmulator(module),
    { id: 't', rom: { path: 't.gb', bytes: rom('') }, model: 'dmg', seconds: 1, signals, ...fields },
    options,
  );

const onReference = (body, signal, without = {}) =>
  judge({ ...referenceModule(), ...without }, [signal], {
    rom: { path: 't.gb', bytes: rom(body, { type: 0x03, ramSize: 8192 }) },
    seconds: 0.2,
  });

/** An emulator that is only a script: each method is given the number of frames run. */
function scripted(methods) {
  const module = { frame: 0, load() {}, runFrame: () => void module.frame++ };
  for (const [name, method] of Object.entries(methods))
    module[name] = (...args) => method(module.frame, ...args);
  return module;
}

const OPEN_RAM = store(0, 0x0a);
const SIGNED = `${OPEN_RAM}\n${store(0xa000, 0x80, 0xde, 0xb0, 0x61)}`;

test.each([
  ['mooneye', 'Fibonacci registers', breakpoint(...FIBONACCI), 'pass'],
  ['mooneye', 'Fibonacci on serial', send(FIBONACCI), 'pass'],
  ['mooneye', 'a stray breakpoint first', `ld b, b\n${breakpoint(...FIBONACCI)}`, 'pass'],
  ['mooneye', '$42 in the registers', breakpoint(0x42), 'fail'],
  ['mooneye', '$42 on serial', send('BBBBBB'), 'fail'],
  ['mooneye', 'one wrong register', breakpoint(3, 5, 8, 13, 21, 35), 'fail'],
  ['blargg', 'Passed', send('x\n\nPassed\n'), 'pass'],
  ['blargg', 'Failed, with no line end', send('Failed #2'), 'fail'],
  ['blargg', 'Failed and then Passed', send('Failed Passed'), 'fail'],
  ['blargg', 'status 0', `${SIGNED}\n${store(0xa000, 0)}`, 'pass'],
  ['blargg', 'status 3', `${SIGNED}\n${store(0xa000, 3)}`, 'fail'],
  ['blargg', 'status $80 for ever', SIGNED, 'timeout'],
  ['blargg', 'status 0 with no signature', `${OPEN_RAM}\n${store(0xa000, 0)}`, 'timeout'],
])('%s: %s', async (kind, _, body, status) => {
  expect((await onReference(body, { kind })).status).toBe(status);
});

describe('blargg', () => {
  test('a failure quotes the text in cartridge RAM', async () => {
    const body = `${SIGNED}\n${store(0xa004, ...Buffer.from('Too slow\0'))}\n${store(0xa000, 2)}`;
    expect((await onReference(body, { kind: 'blargg' })).reason).toBe(
      'the ROM reported: Too slow; result code 2',
    );
  });

  const status = (of) => (frame, address) => [of(frame), 0xde, 0xb0, 0x61][address - 0xa000] ?? 0;

  test('a status of 0 just before the test starts is no pass', async () => {
    const module = scripted({ peek: status((frame) => (frame === 0 ? 0 : frame < 5 ? 0x80 : 1)) });
    expect((await judge(module, [{ kind: 'blargg' }])).status).toBe('fail');
  });

  test('a request for reset is honoured once, after 100 ms', async () => {
    const resets = [];
    const peek = status((frame) => (frame > resets[0] + 20 ? 0 : 0x81));
    expect((await judge(scripted({ peek }), [{ kind: 'blargg' }])).status).toBe('skip');
    const module = scripted({ peek, reset: (frame) => resets.push(frame) });
    expect((await judge(module, [{ kind: 'blargg' }])).status).toBe('pass');
    expect(resets).toEqual([8]);
  });
});

describe('memory', () => {
  const signal = { kind: 'memory', address: 0xff82, pass: 1, fail: 255 };

  test.each([
    [1, 'pass'],
    [255, 'fail'],
    [7, 'timeout'],
  ])('%i is %s', async (value, status) => {
    expect((await onReference(store(0xff82, value), signal)).status).toBe(status);
  });

  test('what RAM holds at power-on is not taken for a verdict', async () => {
    const later = (before, after) =>
      judge(scripted({ peek: (frame) => (frame < 9 ? before : after) }), [signal]);
    expect([(await later(255, 1)).status, (await later(1, 255)).status]).toEqual(['pass', 'fail']);
  });
});

describe('accuracycoin', () => {
  const outcome = async (...bytes) => {
    const emulator = scripted({ peek: (frame) => bytes[Math.min(frame, bytes.length - 1)] });
    const signal = { kind: 'accuracycoin', address: 0x400 };
    const { status, reason } = await judge(emulator, [signal], { errors: { A: 'too late' } });
    return [status, reason].join(' ');
  };

  test.each([
    [[0, 3, 0x09], /^pass/],
    [[0, 3, 0x2a], /^fail error A: too late$/],
    [[0, 3, 0x06], /^fail error 1$/],
    [[0, 3, 0xff], /^fail the ROM skipped/],
    [[0x01, 0, 3], /^timeout the test began/],
    [[0x01], /^timeout the ROM did not get through/],
  ])('%j gives %s', async (bytes, expected) => {
    expect(await outcome(...bytes)).toMatch(expected);
  });
});

test("a patch changes the emulator's copy, and must fit the file", async () => {
  let loaded;
  const file = { path: 't.gb', bytes: rom('') };
  const emulator = scripted({ load: (_, bytes) => void (loaded ??= bytes), peek: () => 1 });
  const run = (patch) => judge(emulator, [{ kind: 'memory', address: 0, pass: 1 }], { rom: file, patch });
  await run({ '0x10': [7, 8] });
  expect([loaded[0x10], loaded[0x11], file.bytes[0x10]]).toEqual([7, 8, rom('')[0x10]]);
  await expect(run({ [file.bytes.length - 1]: [1, 2] })).rejects.toThrow('goes past the end of the file');
});

const stripes = (x) => (x & 8 ? 255 : 0);
const white = () => 255;
const screenshot = (shade, fields = {}) => ({
  kind: 'screenshot',
  images: [{ path: 'a.png', bytes: png(shade) }],
  ...fields,
});

/** Shows each picture from the frame that is its key. */
function showing(timeline, methods = {}) {
  const frames = Object.entries(timeline).map(([from, shade]) => [Number(from), picture(shade)]);
  return scripted({ screen: (frame) => frames.findLast(([from]) => from <= frame)[1], ...methods });
}

describe('screenshot', () => {
  const statusOf = async (timeline, signal, options?) =>
    (await judge(showing(timeline), [signal], {}, options)).status;

  test('any frame may match any image, and the test ends there', async () => {
    const module = showing({ 0: white, 5: stripes, 6: white });
    const signal = {
      kind: 'screenshot',
      images: [...screenshot(() => 0).images, ...screenshot(stripes).images],
    };
    expect(await judge(module, [signal])).toMatchObject({ status: 'pass', screen: { exact: true } });
    expect(module.frame).toBe(5);
  });

  test('`recolor` changes the image before it is compared', async () => {
    const recolor = { '000000': '404040' };
    expect(await statusOf({ 0: (x) => stripes(x) || 0x40 }, screenshot(stripes, { recolor }))).toBe('pass');
    expect(await statusOf({ 0: stripes }, screenshot(stripes, { recolor }))).toBe('fail');
  });

  test('with `hold`, a passing glimpse is not enough', async () => {
    expect(await statusOf({ 0: white, 5: stripes, 7: white }, screenshot(stripes, { hold: 3 }))).toBe('fail');
    expect(await statusOf({ 0: white, 5: stripes, 8: white }, screenshot(stripes, { hold: 3 }))).toBe('pass');
  });

  test('a blank screen must be there at the end', async () => {
    expect(await statusOf({ 0: white, 50: stripes }, screenshot(white))).toBe('fail');
    expect(await statusOf({ 0: white }, screenshot(white))).toBe('pass');
    expect(await statusOf({ 0: white }, screenshot(white, { afterDrawing: true }))).toBe('fail');
    expect(await statusOf({ 0: stripes, 9: white }, screenshot(white, { afterDrawing: true }))).toBe('pass');
  });

  test('the tolerance is inclusive, and without one colours must be equal', async () => {
    const lighter = (by) => ({ 0: (x) => stripes(x) || by });
    expect(await statusOf(lighter(50), screenshot(stripes, { tolerance: 50 }))).toBe('pass');
    expect(await statusOf(lighter(51), screenshot(stripes, { tolerance: 50 }))).toBe('fail');
    expect(await statusOf(lighter(1), screenshot(stripes))).toBe('fail');
  });

  test('another palette is exact, and a pixel hidden by the tolerance is not', async () => {
    const signal = screenshot(stripes, { tolerance: 50 });
    const smudged = { 0: (x, y) => (x === 3 && y === 2 ? 40 : stripes(x)) };
    expect((await judge(showing({ 0: (x) => stripes(x) || 40 }), [signal])).screen).toEqual({ exact: true });
    expect((await judge(showing(smudged), [signal])).screen).toEqual({ exact: false, differingPixels: 1 });
    expect(await judge(showing(smudged), [signal], {}, { exact: true })).toMatchObject({
      status: 'fail',
      reason: '1 pixel differs, the first at x=3, y=2',
      screen: { expected: expect.any(String), actual: expect.any(String), difference: expect.any(String) },
    });
  });

  test('shades, RGB and enlarged frames are understood, and other sizes are not', async () => {
    const { pixels } = picture(stripes);
    const given = async (frame) =>
      (await judge(scripted({ screen: () => frame }), [screenshot(stripes)])).status;
    expect(await given(pixels.filter((_, i) => i % 4 < 3))).toBe('pass');
    expect(await given(pixels.filter((_, i) => i % 4 === 0).map((level) => (level ? 0 : 3)))).toBe('pass');
    expect(await given(picture((x) => stripes(x >> 1), 320, 288))).toBe('pass');
    expect([await given(picture(stripes, 256, 224)), await given(new Uint8Array(5))]).toEqual([
      'fail',
      'crash',
    ]);
  });
});

describe('fallback', () => {
  const says = (text) => ({ takeSerial: (frame) => (frame === 2 ? Buffer.from(text) : []) });

  test('what cannot be observed is skipped, with the reason', async () => {
    expect(await judge(showing({ 0: white }), [{ kind: 'mooneye' }])).toMatchObject({
      status: 'skip',
      reason: 'the emulator does not expose what the test needs: breakpoint, registers or serial',
    });
    const memory = { kind: 'memory', address: 0xff82, pass: 1 };
    expect((await judge(scripted({ peek: () => undefined }), [memory])).status).toBe('skip');
    expect((await judge(scripted(says('Passed')), [{ kind: 'blargg', channel: 'memory' }])).status).toBe(
      'skip',
    );
    expect((await judge(scripted(says('Passed')), [{ kind: 'blargg' }], { model: 'cgb' })).status).toBe(
      'skip',
    );
  });

  test('another signal stands in', async () => {
    const signals = [screenshot(stripes), { kind: 'blargg' }];
    expect((await judge(scripted(says('Passed')), signals)).status).toBe('pass');
    expect((await judge(showing({ 0: stripes }), signals.toReversed())).status).toBe('pass');
  });

  test('an expected screen has the last word, but a signalled failure ends the wait', async () => {
    const signals = [screenshot(stripes), { kind: 'blargg' }];
    expect((await judge(showing({ 0: white }, says('Passed')), signals)).reason).toMatch(
      /though the ROM signalled a pass$/,
    );
    const failing = showing({ 0: white }, says('Failed\n'));
    expect((await judge(failing, signals, { seconds: 60 })).reason).toBe('the ROM reported: Failed');
    expect(failing.frame).toBe(32);
  });
});

test('buttons are pressed on their frame', async () => {
  const waitForStart = `ld a, $10\nldh [$00], a\n: ldh a, [$00]\nbit 3, a\njr nz, :-\n${breakpoint(...FIBONACCI)}`;
  const pressing = async (buttons, module = referenceModule()) => {
    const fields = {
      rom: { path: 't.gb', bytes: rom(waitForStart) },
      seconds: 0.1,
      input: [{ frame: 2, buttons }],
    };
    return (await judge(module, [{ kind: 'mooneye' }], fields)).status;
  };
  expect([await pressing(['start']), await pressing(['select', 'down'])]).toEqual(['pass', 'timeout']);
  expect(await pressing(['start'], { ...referenceModule(), setButtons: undefined })).toBe('skip');
});

test('a breakpoint in the middle of translated code is seen with its registers', () => {
  const loop = 'ld de, 12000\n: ld b, 1\ndec de\nld b, b\nld b, 2\nld a, d\nor e\njr nz, :-';
  const machine = GAME_BOY.createMachine(rom(loop), { engine: 'translate' });
  machine.takeBreakpoints();
  for (let frame = 0; frame < 10; frame++) machine.runFrame();
  const seen = machine.takeBreakpoints().map(({ b, d, e }) => [b, 256 * d + e]);
  expect(seen).toEqual(Array.from({ length: 12_000 }, (_, round) => [1, 11_999 - round]));
  expect(
    machine.hottestBlocks(9).some(({ instructions, entries }) => instructions > 1 && entries > 1000),
  ).toBe(true);
});
