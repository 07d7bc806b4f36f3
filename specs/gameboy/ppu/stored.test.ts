import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { packagePath } from '../../../harness/files/package.js';
import { GameBoy } from '../../../model/index.js';
import { blankRom } from './bench.js';

// Written by version 1, and never to be made again: a still picture with objects and a window, stopped every
// few dots of line 3. Each of `changes` holds the fields in which one stop differs from `snapshot`.
const stored = JSON.parse(
  gunzipSync(readFileSync(packagePath('specs/fixtures/gameboy-mid-line-v1.json.gz'))).toString(),
);

test.each(stored)(
  'a version 1 snapshot of the $model finishes its line',
  ({ model, snapshot, changes, lastDot }) => {
    const gameBoy = new GameBoy(blankRom(), { model });
    const { ppu } = gameBoy.hardware;
    const line = () => ppu.lcd.drawing.subarray(3 * 160, 4 * 160).join();
    for (const change of changes) {
      const parts = Object.entries(snapshot.parts).map(([name, fields]) => [
        name,
        { ...fields!, ...change[name] },
      ]);
      gameBoy.restore({ ...snapshot, parts: Object.fromEntries(parts) });
      const lastFrame = line();
      while (ppu.video.line < 4) {
        gameBoy.step();
        ppu.catchUp(gameBoy.clock.now);
      }
      expect([ppu.hblankDot, line()]).toEqual([lastDot, lastFrame]);
    }
  },
);
