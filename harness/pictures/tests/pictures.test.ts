import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { assembleBundled } from '../../assembler/bundled-roms.js';
import { MAIN, workspace } from '../../cli/tests/support.js';
import { consoleOfModel } from '../../consoles/index.js';
import { ModuleEmulator } from '../../emulators/module.js';
import { referenceModule } from '../../emulators/reference.js';
import { verify } from '../../suites/verify.js';
import { buttonsAt, parseButtonScript } from '../button-script.js';
import { diffPictures } from '../diff.js';

const { mcycle, path, write } = workspace();

const build = (system, body, defines) =>
  assembleBundled({ system, id: 'scene', source: `INCLUDE "include/check.inc"\nMain:\n${body}` }, defines)
    .rom;

/** Three wedges, the second flipped while Start is held. Without FLIP, it stands for an emulator that cannot flip. */
const gameBoy = (FLIP) =>
  build(
    'gameboy',
    `fill TILES, 32, 0\nfill TILES + 16, 8, $F0\nfill MAP_0, 256, 0
     FOR N, 3
       fill OBJECTS + 4 * N, 2, 40 + 20 * N
       fill OBJECTS + 4 * N + 2, 1, 1
     ENDR
     put rBGP, $E4\nput rOBP0, $E4\nput rP1, $10\nput rLCDC, LCD_ON | LCD_OBJECTS
.loop
     ldh a, [rP1]\nand 8\njr nz, .loop
     ldh a, [rLY]\ncp 145\njr nz, .loop\nld a, FLIP\nld [OBJECTS + 7], a\njr .loop`,
    { FLIP },
  );

/** Solid tiles in two attribute bytes' worth of screen, the first of them ATTRIBUTE. */
const nes = (ATTRIBUTE) =>
  build(
    'nes',
    `seek $3F00\nstore PPUDATA, $0F, 0, 0, $16, $0F, 0, 0, $1A
     seek $2000\nREPT 3\nrepeat PPUDATA, 256, 3\nENDR\nrepeat PPUDATA, 192, 0\nrepeat PPUDATA, 64, 0
     seek $23C9\nstore PPUDATA, ATTRIBUTE, $55
     seek $2000\nstore PPUMASK, %1010\n: jmp :-`,
    { ATTRIBUTE },
  );

/** The reference, running another ROM than it is given, some frames late and in green. */
function emulatorOf(rom, late = 0) {
  const whole = referenceModule();
  return new ModuleEmulator({
    ...whole,
    load: (_, model) => whole.load(rom, model),
    runFrame: () => (late-- > 0 ? undefined : whole.runFrame()),
    screen: () => whole.screen().map((level, at) => (at % 4 === 1 ? level : level >> 1)),
  });
}

describe('diff with an emulator', () => {
  const scene = { rom: gameBoy(0x20), model: 'dmg', frames: 60, input: [{ frame: 30, buttons: ['start'] }] };

  it('follows one that is a few frames late and has its own palette', async () => {
    expect(await diffPictures(emulatorOf(scene.rom, 3), scene, 'a.gb')).toMatchObject({
      match: true,
      frames: 60,
    });
  });

  it('finds the first wrong picture after the buttons, and names the feature', async () => {
    const { match, difference } = await diffPictures(emulatorOf(gameBoy(0)), scene, 'a.gb');
    expect(match).toBe(false);
    expect(difference.frame).toBeGreaterThanOrEqual(30);
    expect(difference.explanation).toBe('all 32 wrong pixels are in objects that are flipped left to right');
    expect(difference.rules).toEqual(['ppu.flip']);
  });

  it("names the NES's attribute quadrants", async () => {
    const { difference } = await diffPictures(
      emulatorOf(nes(0x04)),
      { rom: nes(0x10), model: 'nes', frames: 30 },
      '',
    );
    expect(difference.explanation).toMatch(/^all 512 wrong pixels are in tiles whose attribute byte gives/);
  });

  it('is a command, which writes the pictures', () => {
    write('a.gb', scene.rom);
    write('b.gb', gameBoy(0));
    write('buttons.txt', '10-20 Start\r\n');
    const model = new URL('../../../dist/harness/emulators/reference.js', import.meta.url);
    write(
      'mine.mjs',
      `import { readFileSync } from 'node:fs'; import { referenceModule } from '${model}';
       const whole = referenceModule();
       export default { ...whole, load: (_, model) => whole.load(readFileSync('b.gb'), model) };`,
    );
    const flags = ['--buttons', 'buttons.txt', '-n', '50'];
    expect(mcycle('diff', 'a.gb', '-e', 'reference', ...flags)).toMatchObject({
      status: 0,
      stdout: 'No lasting difference in 50 frames.\n',
    });
    const { status, stdout } = mcycle('diff', 'a.gb', '-e', 'module:mine.mjs', ...flags);
    expect([status, stdout]).toEqual([
      1,
      expect.stringMatching(/^Frame \d+ differs: all 32 .*\[ppu.flip\]\n/),
    ]);
    expect(existsSync(path('mcycle-diff/difference.png'))).toBe(true);
    expect(mcycle('diff', 'a.gb', 'a.log', ...flags).stderr).toContain('--buttons needs --emulator');
  });
});

describe('a failing screenshot', () => {
  const objects = `fill TILES, 16, 0\nfill TILES + 16, 16, $FF\nfill MAP_0, 256, 0
    FOR N, 11\nfill OBJECTS + 4 * N, 1, 40\nfill OBJECTS + 4 * N + 1, 1, 8 + 10 * N\nfill OBJECTS + 4 * N + 2, 1, 1\nENDR
    put rBGP, $E4\nput rOBP0, $E4\nput rLCDC, LCD_ON | LCD_OBJECTS\njr @`;
  const row = (more = {}) => {
    write('row.gb', build('gameboy', objects));
    mcycle('run', 'row.gb', '-n', '10', '--screenshot', 'row.png');
    const expected = { kind: 'screenshot', images: ['row.png'] };
    const test = { id: 'row', rom: 'row.gb', model: 'dmg', seconds: 0.3, expect: expected, ...more };
    return write('suite.json', JSON.stringify({ name: 'own', tests: [test] }));
  };
  const run = (suite, emulator = 'fault:no-object-limit') =>
    verify({ suites: [suite], emulators: [emulator], jobs: 1 });
  /** The reference, with black in the given rectangles. */
  const blotted = (...areas) =>
    `module:${write(
      'blot.mjs',
      `import { referenceModule } from ${JSON.stringify(pathToFileURL(join(dirname(MAIN), '../emulators/reference.js')))};
       const inner = referenceModule();
       export default { ...inner, screen() {
         const pixels = Uint8Array.from(inner.screen());
         for (const [left, top, width, height] of ${JSON.stringify(areas)})
           for (let y = top; y < top + height; y++)
             for (let at = 4 * (160 * y + left); at < 4 * (160 * y + left + width); at += 4) pixels.fill(0, at, at + 3);
         return pixels;
       } };`,
    )}`;
  const ELEVENTH = [100, 24, 8, 8];

  it('says which feature its wrong pixels share', async () => {
    expect((await run(row())).diagnoses).toMatchObject([
      {
        text: 'In `row`, all 64 wrong pixels are where an eleventh object on the line is left out.',
        rules: ['ppu.object.limit'],
      },
    ]);
  });

  it('blames no rule for a feature that most of them lack', async () => {
    const [result] = (await run(row(), blotted(ELEVENTH, [20, 90, 30, 3]))).runs[0].tests;
    expect(result.screen.explanation).toBe(
      'of 154 wrong pixels, 64 are where an eleventh object on the line is left out',
    );
    expect(result.rules).toBeUndefined();
  });

  it('says no more when they share nothing, or when the ROM only prints its verdict', async () => {
    const scattered = await run(row(), blotted([20, 90, 30, 3]));
    const printed = await run(row({ fallback: [{ kind: 'mooneye' }] }));
    expect([scattered, printed].map(({ runs }) => runs[0].tests[0].reason)).toEqual([
      '90 pixels differ, the first at x=20, y=90',
      '64 pixels differ, the first at x=100, y=24',
    ]);
  });
});

describe('a button script', () => {
  const parse = (text) => parseButtonScript(text, 'keys.txt', consoleOfModel('nes'));

  it('holds buttons from a frame on, or for a range', () => {
    const script = parse('# title\n20: Right\n10-29 a+B\n\n40 none');
    expect([9, 10, 20, 29, 30, 40].map((frame) => buttonsAt(script, frame).join())).toEqual([
      '',
      'a,b',
      'right,a,b',
      'right,a,b',
      'right',
      '',
    ]);
  });

  it.each([
    ['1 a\nstart', 'keys.txt:2: a line starts with a frame'],
    ['1.5 a', 'keys.txt:1: a line starts with a frame'],
    ['5 stat', 'keys.txt:1: button "stat" is unknown: did you mean start?'],
    ['9-5 a', 'ends before it starts'],
  ])('refuses %j', (text, message) => expect(() => parse(text)).toThrow(message));
});
