import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { assembleBundled } from '../../../assembler/bundled-roms.js';
import { assembleNesRom, assembleNesSnippet } from '../../../assembler/index.js';
import { ModuleEmulator } from '../../../emulators/module.js';
import { referenceModule } from '../../../emulators/reference.js';
import { readPng } from '../../../files/png.js';
import { runRom, verify } from '../../../index.js';
import { findSuites } from '../../../suites/catalogue.js';
import { readManifest } from '../../../suites/manifest.js';
import { runTest } from '../../../suites/run-test.js';
import { statuses, workspace } from '../../../cli/tests/support.js';

const { path, write, manifest, run } = workspace();

/** A cartridge that runs `body` and then loops. */
const rom = (body) =>
  assembleNesRom(`SECTION "a", PRG\nReset:\n${body}\njmp @\nSECTION "b", PRG[$FFFC]\ndw Reset`).rom;
const store = (address, ...bytes) => bytes.map((byte, i) => `lda #${byte}\nsta ${address + i}`).join('\n');
const framed = (body) =>
  assembleBundled({ system: 'nes', id: 'a', source: `INCLUDE "include/test.inc"\nMain:\n${body}` }).rom;

/** The result of a test on the reference, with some of its methods replaced or taken away. */
function judge(bytes, fields, changes = {}) {
  const listed = { id: 'a', rom: write('a.nes', bytes), model: 'nes', seconds: 1, ...fields };
  return runTest(
    new ModuleEmulator({ ...referenceModule(), ...changes }),
    readManifest(manifest([listed])).tests[0],
  );
}

describe('$6000', () => {
  const blargg = { expect: { kind: 'blargg' } };
  // Counts its starts in RAM, asks for a reset, and then reports how many more it has had than one.
  const resetting = rom(
    `inc $10\nlda $10\ncmp #1\nbne :+\n${store(0x6000, 0x81, 0xde, 0xb0, 0x61)}\njmp @\n: sbc #2\nsta $6000`,
  );

  test('a request for the reset button is granted, or the test is skipped', async () => {
    expect(await judge(resetting, blargg)).toMatchObject({ status: 'pass' });
    expect(await judge(resetting, blargg, { reset: undefined })).toMatchObject({ status: 'skip' });
  });

  test('a failure has its code and text, and RAM that is merely 0 is no pass', async () => {
    const failing = rom(store(0x6000, 3, 0xde, 0xb0, 0x61, ...Buffer.from('\x1b[1;34mNo\0')));
    expect(await judge(failing, blargg)).toMatchObject({
      status: 'fail',
      reason: 'the ROM reported: No; result code 3',
    });
    expect(await judge(rom('nop'), blargg)).toMatchObject({ status: 'timeout' });
  });
});

test('a result code passes, names the failed check, or was never written', async () => {
  const code = { seconds: 0.1, expect: { kind: 'memory', address: '$F8', pass: 1, isCode: true } };
  expect((await judge(rom(store(0xf8, 1)), code)).status).toBe('pass');
  expect(await judge(rom(store(0xf8, 7)), code)).toMatchObject({
    status: 'fail',
    reason: expect.stringContaining('check number 7'),
  });
  expect((await judge(rom('nop'), code, { peek: () => 1 })).status).toBe('timeout');
});

describe('text on the screen', () => {
  const text = {
    expect: { kind: 'text', font: { offset: '0x4210', glyphBytes: 16 }, pass: 'PASSED', fail: 'FAILED' },
  };

  test('gives a pass, or a failure that quotes it', async () => {
    expect((await judge(framed('jmp Pass'), text)).status).toBe('pass');
    expect(await judge(framed('lda #1\nexpect 2, "passed or not"'), text)).toMatchObject({
      status: 'fail',
      message: 'FAILED\nPASSED OR NOT\nEXPECTED $02\nGOT $01',
    });
    expect(await judge(framed('jmp @'), text)).toMatchObject({
      status: 'timeout',
      reason: 'the screen never said "PASSED"',
    });
  });

  test('is read in any colours from a cropped picture', async () => {
    const module = referenceModule();
    const screen = () => {
      const pixels = (module.screen!() as Uint8Array)
        .slice(4 * 256 * 5, 4 * 256 * 229)
        .map((byte) => 200 - (byte >> 1));
      return { width: 256, height: 224, pixels };
    };
    expect((await judge(framed('jmp Pass'), text, { ...module, screen })).status).toBe('pass');
  });

  test('is enough for the bundled ROMs', async () => {
    const [{ tests }] = await findSuites(['bundled-nes']);
    const emulator = new ModuleEmulator({ ...referenceModule(), peek: undefined, takeSerial: undefined });
    const banked = tests.filter(({ family }) => family === 'axrom');
    for (const each of banked) expect((await runTest(emulator, each)).status).toBe('pass');
    expect(banked).not.toEqual([]);
  });
});

describe('a bare 6502', () => {
  const image = new Uint8Array(0x10000);
  image.set(
    assembleNesSnippet('sed :: clc :: lda #$19 :: adc #1 :: cmp #$20 :: bne @ :: jmp @', 0x400),
    0x400,
  );
  const trap = (entry) => ({ model: '6502', entry, expect: { kind: 'trap', address: '$040A' } });

  test('passes at the one loop, and says where else it was trapped', async () => {
    expect((await judge(image, trap('$0400'))).status).toBe('pass');
    expect((await judge(image, trap('$0401'))).reason).toMatch(
      /^trapped at \$0408 with A=\$1A .*; success is the loop at \$040A$/,
    );
  });

  test('is judged the same under an engine that it lacks', async () => {
    const tests = [{ id: 'a', rom: write('adds.bin', image), ...trap('$0400') }];
    expect(statuses(await run(tests, 'reference', { engine: 'translate' }))).toEqual(['pass']);
  });

  test('goes on from a snapshot', async () => {
    const counter = image.slice();
    counter.set(assembleNesSnippet(': inc $80 :: jmp :-', 0));
    const file = write('counter.bin', counter);
    await runRom(file, { model: '6502', frames: 1, saveState: path('half.json') });
    const resumed = await runRom(file, { model: '6502', frames: 1, loadState: path('half.json') });
    // 8 cycles a turn, after the 7 of the reset.
    expect(resumed.screen.pixels[4 * 0x80]).toBe(Math.ceil((40_000 - 7) / 8) & 0xff);
  });

  test('refuses an image of another size, and other models refuse an entry', async () => {
    const short = { id: 'a', rom: write('short.bin', image.slice(1)), ...trap(0) };
    await expect(run([short])).rejects.toThrow('short.bin: has 65535 bytes');
    await expect(run([{ ...short, model: 'nes' }])).rejects.toThrow('model nes takes no entry');
  });
});

test('run writes the screen, the sound and the battery save', async () => {
  const file = write('game.nes', rom('DEF INES_BATTERY EQU 1\ninc $6000'));
  await runRom(file, { frames: 1 });
  const { model } = await runRom(file, { frames: 7, screenshot: path('a.png'), wav: path('a.wav') });
  expect([model, readFileSync(path('game.sav'))[0]]).toEqual(['nes', 2]);
  expect(readPng(path('a.png'))).toMatchObject({ width: 256, height: 240 });
  expect(readFileSync(path('a.wav')).length / (4 * 48_000)).toBeCloseTo(7 / 60.1, 2);
  await expect(runRom(file, { model: 'dmg' })).rejects.toThrow('is a NES ROM, which model dmg cannot run');
});

test('run says when it cannot use the engine asked for', async () => {
  const warnings = [];
  await runRom(write('plain.nes', rom('')), {
    frames: 1,
    engine: 'translate',
    onWarning: (text) => warnings.push(text),
  });
  expect(warnings).toEqual(['the NES has no engine "translate"; using "interpret"']);
});

test('a cli: emulator is given one console: the Game Boy, unless the selection is for another', async () => {
  const emulators = [`cli:"${process.execPath}" "${write('says.mjs', 'console.log("Passed")')}" {rom}`];
  const outcome = async (suites) =>
    (await verify({ suites, emulators, filters: ['cpu/stack', 'cpu/pop-af'], jobs: 1 })).runs.flatMap(
      ({ tests }) => tests.map(({ reason }) => (reason?.includes('has no') ? 'refused' : 'given')),
    );
  expect(await outcome(['bundled', 'bundled-nes'])).toEqual(['given', 'refused']);
  expect(await outcome(['bundled-nes'])).toEqual(['given']);
});
