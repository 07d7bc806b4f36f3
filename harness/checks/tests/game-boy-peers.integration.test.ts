import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../files/package.js';
import { verify } from '../../index.js';

const MANUAL = readFileSync(packagePath('docs/test-roms.md'), 'utf8');

test.each(['Gambatte', 'mGBA'])(
  '%s fails just the checks that the manual lists, and some that need them',
  { timeout: 600_000 },
  async (name) => {
    const listed = MANUAL.split('\n')
      .map((line) => line.split('|'))
      .filter((cells) => cells[2]?.includes(name))
      .flatMap((cells) => cells[1].match(/(?<=`)[\w-]+\/[\w-]+(?=`)/g) ?? []);
    const { diagnoses } = await verify({
      suites: ['bundled'],
      emulators: [`libretro:${name.toLowerCase()}`],
    });
    expect(diagnoses.flatMap(({ checks }) => checks).sort()).toEqual(listed.sort());
  },
);
