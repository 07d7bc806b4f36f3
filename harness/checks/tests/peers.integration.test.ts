import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../files/package.js';
import { verify } from '../../index.js';

const MANUAL = readFileSync(packagePath('docs/test-roms.md'), 'utf8');

/** A clock that follows the computer's passes these whenever a real second happens to end during them. */
const steady = (ids) => ids.filter((id) => !/mbc3-(ticks|carries)/.test(id)).sort();

test.each([
  ['Gambatte', 'libretro:gambatte', 'bundled'],
  ['mGBA', 'libretro:mgba', 'bundled'],
  ['Nestopia', 'libretro:nestopia', 'bundled-nes'],
  ['jsnes', `module:${packagePath('examples/javascript/jsnes.mjs')}`, 'bundled-nes'],
])(
  '%s fails just the checks that the manual lists, and some that need them',
  { timeout: 600_000 },
  async (name, emulator, suite) => {
    const listed = MANUAL.split('\n')
      .map((line) => line.split('|'))
      .filter((cells) => cells[2]?.includes(name))
      .flatMap((cells) => cells[1].match(/(?<=`)[\w-]+\/[\w-]+(?=`)/g) ?? []);
    const { diagnoses } = await verify({ suites: [suite], emulators: [emulator] });
    expect(steady(diagnoses.flatMap(({ checks }) => checks))).toEqual(steady(listed));
  },
);
