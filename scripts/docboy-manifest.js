// Writes the docboy suite from DocBoy's own configuration. After a build:
//   node scripts/docboy-manifest.js GIT_DIRECTORY
// The reference runs each ROM, to learn how long it takes and whether its verdict depends on the CGB's revision.
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { hashLike } from '../dist/harness/files/pinned.js';
import { decodePng } from '../dist/harness/files/png.js';
import { isBlank } from '../dist/harness/pictures/screens.js';
import { git, readBlobs } from '../dist/harness/suites/git.js';
import { Button, DOTS_PER_FRAME, DOTS_PER_SECOND, GameBoy } from '../dist/model/index.js';

const SOURCE = { repository: 'Docheinstein/docboy', commit: 'bb4c525a68f099d31d1da0f0c7eac83f3efda5be' };
const CONFIGURATIONS = ['dmg', 'cgb', 'cgb_dmg_mode', 'cgb_dmg_ext_mode'];
const VERDICT = { kind: 'memory', address: 0xfff0, pass: 1, fail: 2 };
const OPCODES = { 'ld b,b': 0x40, 'ld c,c': 0x49 };
const LONGEST_FRAMES = { verdict: 1200, screen: 120 };

/** DocBoy draws the DMG in green, with a fifth colour for a screen that is off. */
const GREYS = { aca100: 'ffffff', 839500: 'ffffff', '4a6900': 'aaaaaa', 295500: '555555', 104000: '000000' };

/** The first pattern that matches an id holds. */
const SUBSYSTEMS = Object.entries({
  boot: /\/boot\//,
  apu: /\/apu\//,
  cartridge: /\/mbc\//,
  dma: /\/h?dma\//,
  ppu: /\/(ppu|oam_bug|stat_write_bug|ly_bug|double_speed\/visual)\//,
  timer: /\/timers\//,
  serial: /\/serial\//,
  interrupts: /\/interrupts\//,
  joypad: /\/joypad\//,
  cpu: /\/(cpu|double_speed)\//,
  memory: /./,
});

const MILESTONES = {
  '*/mbc/{mbc7,huc3}/*': 'quirks',
  '*/mbc/*': 'mappers',
  '*/joypad/*': 'input',
  'cgb/banks/*': 'cgb',
  'dmg/{cpu,timers,interrupts,dma,ppu,serial}/*': 'timing',
  '*': 'quirks',
};

const directory = process.argv[2];
const hashes = {};

/** Pins a file under tests/ and returns its bytes, unless an offline copy lacks them. */
async function pin(paths) {
  const blobs = await readBlobs(
    directory,
    SOURCE.commit,
    paths.map((path) => `tests/${path}`),
  );
  for (const [index, path] of paths.entries()) {
    const objectId = async () =>
      String(await git(directory, ['rev-parse', `${SOURCE.commit}:tests/${path}`]));
    hashes[path] = blobs[index] ? hashLike('', blobs[index]) : `git:${(await objectId()).trim()}`;
  }
  return new Map(paths.map((path, index) => [path, blobs[index]]));
}

/** The time at which the reference first runs one of DocBoy's marker instructions. */
function timeOf(marker, rom, model) {
  const gameBoy = new GameBoy(rom, { model });
  while (gameBoy.peek(gameBoy.cpu.pc) !== OPCODES[marker] && gameBoy.dots < 10 * DOTS_PER_SECOND)
    gameBoy.step();
  return gameBoy.dots;
}

/** Adapters take buttons between frames, so each change waits for the next. */
function inputOf({ rom: name, inputs }, rom, model) {
  const changes = new Map();
  let held = [];
  for (const { key, state, trigger_at_tick: tick, trigger_at_instruction: marker } of inputs) {
    const frame = Math.ceil((marker ? timeOf(marker, rom, model) : tick - 4) / DOTS_PER_FRAME) || 0;
    const before = held;
    held = state === 'pressed' ? [...held, key] : held.filter((other) => other !== key);
    changes.set(frame, held);
    // These tests wait for the interrupt that a contact makes by bouncing as it opens.
    if (state === 'released' && name.includes('interrupt'))
      changes.set(frame + 1, before).set(frame + 2, held);
  }
  return [...changes].map(([frame, buttons]) => ({ frame, buttons }));
}

/** A picture's colours as the console has them, five bits to a channel. */
function levelsOf({ pixels }, recolor = {}) {
  const bytes = Buffer.from(pixels);
  const greys = new Map(Object.entries(recolor).map((pair) => pair.map((colour) => parseInt(colour, 16))));
  for (let at = 0; at < bytes.length; at += 4) {
    const grey = greys.get(bytes.readUIntBE(at, 3));
    if (grey !== undefined) bytes.writeUIntBE(grey, at, 3);
  }
  return bytes.map((level) => level >> 3);
}

/** Whether the reference passes, and in how many frames it is known. */
function measure(rom, model, input = [], picture) {
  const gameBoy = new GameBoy(rom, { model });
  const bit = (button) => Button[button[0].toUpperCase() + button.slice(1)];
  for (let frame = 0; frame < LONGEST_FRAMES[picture ? 'screen' : 'verdict']; frame++) {
    const change = input.find((each) => each.frame === frame);
    if (change) gameBoy.setButtons(change.buttons.reduce((mask, button) => mask | bit(button), 0));
    gameBoy.runFrame();
    const verdict = picture
      ? Number(gameBoy.screen.every((level, at) => level >> 3 === picture[at]))
      : gameBoy.peek(0xfff0);
    if (verdict === 1 || verdict === 2) return { passes: verdict === 1, frames: frame + 1 };
  }
  return { passes: false, frames: 30 };
}

function drawsWithin(dots, rom, model) {
  const gameBoy = new GameBoy(rom, { model });
  while (gameBoy.dots < dots && isBlank({ pixels: gameBoy.screen })) gameBoy.runFrame();
  return gameBoy.dots < dots;
}

function describe(configuration, entry, files) {
  const path = `roms/${configuration}/${entry.rom}`;
  const rom = files.get(path);
  const image = entry.framebuffer && `results/${configuration}/${entry.framebuffer}`;
  const id = `${configuration}/${entry.rom.replace('docboy/', '')}`;
  let model = configuration === 'dmg' ? 'dmg' : 'cgb';
  const test = { id, rom: path, subsystem: SUBSYSTEMS.find(([, pattern]) => pattern.test(id))[0] };
  if (entry.rom2) return { ...test, model, partner: `roms/${configuration}/${entry.rom2}` };
  if (!rom) return { ...test, model };

  const input = entry.inputs && inputOf(entry, rom, model);
  const recolor = model === 'dmg' ? GREYS : undefined;
  const picture = image && levelsOf(decodePng(files.get(image), image), recolor);
  let outcome = measure(rom, model, input, picture);
  // The suite's CGB answers as a revision D does. Most emulators have one CGB, so only tests that can tell ask for it.
  const onRevisionD = model === 'cgb' && measure(rom, 'cgbd', input, picture);
  if (onRevisionD && onRevisionD.passes !== outcome.passes) [model, outcome] = ['cgbd', onRevisionD];
  let seconds = 2 ** Math.max(-1, Math.ceil(Math.log2((outcome.frames * 1.5) / 60)));

  // A blank screen counts only when the time is up, so that must be the moment which the configuration names.
  const { check_at_tick: tick, check_at_instruction: marker } = entry;
  let afterDrawing;
  if (picture && isBlank({ pixels: picture })) {
    const dots = tick ?? (marker ? timeOf(marker, rom, model) : LONGEST_FRAMES.screen * DOTS_PER_FRAME);
    seconds = Math.floor((dots / DOTS_PER_SECOND) * 1000) / 1000;
    afterDrawing = drawsWithin(dots, rom, model) || undefined;
  }
  const tolerance = id.includes('palettes_') ? 8 : 50;
  const expect = image && {
    kind: 'screenshot',
    images: [image],
    tolerance,
    exact: true,
    recolor,
    afterDrawing,
  };
  const timedFromEntry = input?.some(({ frame }) => frame > 0) || undefined;
  return { ...test, model, seconds, input, timedFromEntry, expect };
}

const tests = new Map();
for (const configuration of CONFIGURATIONS) {
  const [text] = await readBlobs(directory, SOURCE.commit, [`tests/config/${configuration}.json`]);
  const entries = Object.values(JSON.parse(String(text)))
    .flat()
    .filter(({ rom, enabled }) => rom.startsWith('docboy/') && enabled !== false);
  for (let start = 0; start < entries.length; start += 256) {
    const batch = entries.slice(start, start + 256);
    const files = await pin(
      batch.flatMap(({ rom, rom2, framebuffer }) => [
        `roms/${configuration}/${rom}`,
        ...(rom2
          ? [`roms/${configuration}/${rom2}`]
          : framebuffer
            ? [`results/${configuration}/${framebuffer}`]
            : []),
      ]),
    );
    for (const entry of batch) {
      const test = describe(configuration, entry, files);
      const { rom, partner, expect } = test;
      const variants = entries.filter(
        (other) => other.rom === entry.rom && other.framebuffer !== entry.framebuffer,
      );
      if (variants.length > 0) test.id += ` (${basename(expect.images[0], '.png')})`;
      if (partner) {
        // Each end of the cable is a test of its own.
        const id = `${configuration}/${entry.rom2.replace('docboy/', '')}`;
        tests.set(id, { ...test, id, rom: partner, partner: rom });
        test.id += ` (${basename(partner, '.gb').replace(/.*_slave/, 'slave')})`;
      }
      tests.set(test.id, test);
    }
  }
}

const summary = {
  name: 'docboy',
  description: "DocBoy's own tests of the DMG and CGB, less those that its configuration disables",
  source: SOURCE,
};
const manifest = {
  formatVersion: 1,
  ...summary,
  source: { ...SOURCE, folder: 'tests' },
  defaults: { seconds: 1, expect: VERDICT },
  milestones: MILESTONES,
  tests: [...tests.values()],
  hashes,
};
const target = new URL('../test-roms/suites/large/', import.meta.url);
writeFileSync(new URL('docboy.json.gz', target), gzipSync(JSON.stringify(manifest), { level: 9 }));
writeFileSync(
  new URL('docboy.json', target),
  `${JSON.stringify({ ...summary, size: tests.size }, null, 2)}\n`,
);
