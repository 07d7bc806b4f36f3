import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { assembleRom } from '../../assembler/index.js';
import { packagePath } from '../../files/package.js';
import { encodePng } from '../../files/png.js';
import { verify } from '../../suites/verify.js';

export const MAIN = packagePath('dist/harness/cli/mcycle.js');

/** A folder for one test file, with an empty cache of its own. Its name has a space and a comma. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), 'mcycle spec, '));
  process.env.MCYCLE_CACHE = join(folder, 'cache');
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const write = (name, contents) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    const isRaw = typeof contents === 'string' || contents instanceof Uint8Array;
    writeFileSync(path(name), isRaw ? contents : JSON.stringify(contents));
    return path(name);
  };
  const manifest = (tests, fields = {}) =>
    write('suite.json', { name: 'mine', defaults: { model: 'dmg', seconds: 0.2 }, tests, ...fields });
  return {
    folder,
    path,
    write,
    manifest,
    mcycle: (...args) => spawnSync(process.execPath, [MAIN, ...args], { cwd: folder, encoding: 'utf8' }),
    /** The results of some tests on one emulator. */
    async run(tests, emulator = 'reference', options = {}) {
      const { runs } = await verify({
        suites: [manifest(tests)],
        emulators: [emulator],
        jobs: 1,
        ...options,
      });
      return runs[0].tests;
    },
  };
}

export const statuses = (tests) => tests.map((test) => test.status);

/** A cartridge that runs `body` and then loops. */
export function rom(body, options = {}) {
  const source = `SECTION "Entry", ROM0[$100]\njp Main\nSECTION "Main", ROM0[$150]\nMain:\n${body}\nEnd: jr End`;
  return assembleRom(source, options).rom;
}

export const breakpoint = (...values) =>
  `${[...'bcdehl'].map((name, i) => `ld ${name}, ${values[i] ?? values[0]}`).join('\n')}\nld b, b`;
export const FIBONACCI = [3, 5, 8, 13, 21, 34];

export const send = (bytes) =>
  [...Buffer.from(bytes)]
    .map((byte) => `ld a, ${byte}\nldh [$01], a\nld a, $81\nldh [$02], a\n: ldh a, [$02]\nadd a\njr c, :-`)
    .join('\n');

export const store = (address, ...bytes) =>
  bytes.map((byte, i) => `ld a, ${byte}\nld [${address + i}], a`).join('\n');

/** A grey Game Boy screen; `shade` gives the level of each pixel. */
export function picture(shade, width = 160, height = 144) {
  const pixels = new Uint8Array(width * height * 4).fill(255);
  for (let i = 0; i < width * height; i++)
    pixels.fill(shade(i % width, Math.floor(i / width)), 4 * i, 4 * i + 3);
  return { width, height, pixels };
}

export const png = (...args) => encodePng(picture(...args));

const REGISTERS = { sp: 0xd000, a: 0, f: 0, b: 0, c: 0, d: 0, e: 0, h: 0, l: 0 };

/** A vector that starts at $0100. `final` lists only what changes. */
export function vector(name, initial, final, cycles) {
  const start = { pc: 0x100, ...REGISTERS, ...initial };
  return structuredClone({ name, initial: start, final: { ...start, ...final }, cycles });
}

/** PUSH BC, from the instruction's description: a fetch, an idle cycle, then B and C. */
export const pushBc = (name = 'push') =>
  vector(
    name,
    { b: 0x12, c: 0x34, ime: 0, ram: [[0x100, 0xc5]] },
    {
      pc: 0x101,
      sp: 0xcffe,
      ram: [
        [0x100, 0xc5],
        [0xcfff, 0x12],
        [0xcffe, 0x34],
      ],
    },
    [
      [0x100, 0xc5, 'r-m'],
      [0x100, 0xc5, '---'],
      [0xcfff, 0x12, '-wm'],
      [0xcffe, 0x34, '-wm'],
    ],
  );

export function isRunning(pid) {
  // A killed process whose parent has gone may linger as a zombie, which `ps` shows as Z.
  const { stdout } = spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' });
  if (stdout !== null) return /^\s*[^Z\s]/.test(stdout);
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
