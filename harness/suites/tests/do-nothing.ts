import { readPinned } from '../../files/pinned.js';
import { decodePng } from '../../files/png.js';
import { isReady } from '../cache.js';
import { builtInSuites } from '../catalogue.js';
import { filesOf, isVectorTest } from '../suite.js';

/** Nothing changes in an emulator that does nothing, so this much time is as good as any. */
const SECONDS = 0.25;

/** The grey that is nearest to all of a picture, if a screen of that grey would be within the tolerance. */
function flatLevel(file, tolerance = 0) {
  const { pixels } = decodePng(readPinned(file, 'image'), file.path);
  let [darkest, lightest] = [255, 0];
  for (let at = 0; at < pixels.length && lightest - darkest <= 2 * tolerance; at += 4) {
    const luma = 0.299 * pixels[at] + 0.587 * pixels[at + 1] + 0.114 * pixels[at + 2];
    [darkest, lightest] = [Math.min(darkest, luma), Math.max(lightest, luma)];
  }
  return lightest - darkest <= 2 * tolerance ? Math.round((darkest + lightest) / 2) : undefined;
}

/**
 * Of each built-in suite, one ROM test for each way of judging, with the greys that would match its pictures. A suite
 * that is not in the cache gives those that need no file.
 */
export async function distinctRomTests() {
  const distinct = new Map();
  for (const suite of await builtInSuites()) {
    for (const test of suite.tests) {
      if (isVectorTest(test)) continue;
      const isThere = isReady(suite) && !test.unavailable;
      if (!isThere && (filesOf(test).length > 1 || test.signals.some(({ kind }) => kind === 'text')))
        continue;
      const greys = test.signals.flatMap(({ images = [], tolerance }) =>
        images.flatMap((file) => flatLevel(file, tolerance) ?? []),
      );
      const ways = test.signals.map((signal) =>
        Object.entries(signal).map(([name, value]) =>
          typeof value === 'object' ? name : `${name}=${value}`,
        ),
      );
      const key = JSON.stringify([
        suite.name,
        test.model,
        test.needs,
        ways,
        greys,
        test.check?.family === 'picture',
      ]);
      const rom = {
        path: test.rom.path,
        get bytes() {
          return isThere ? readPinned(test.rom, 'ROM') : new Uint8Array(0x10000);
        },
      };
      const id = `${suite.name}/${test.id}`;
      if (!distinct.has(key))
        distinct.set(key, { ...test, id, rom, seconds: SECONDS, unavailable: undefined, greys });
    }
  }
  return [...distinct.values()];
}

export const passesIn = ({ runs }) =>
  runs.flatMap(({ emulator, tests }) =>
    tests
      .filter(({ status }) => status !== 'fail' && status !== 'timeout' && status !== 'skip')
      .map(({ id, status, reason }) => `${emulator}: ${status} ${id} ${reason ?? ''}`),
  );
