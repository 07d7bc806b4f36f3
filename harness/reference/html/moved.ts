import { markup } from '../../report/markup.js';
import { GUIDE, sourceAddress } from '../addresses.js';
import { rootOf, type Page } from './page.js';

const SHORTCUTS = 'model/shortcuts/gameboy';

/** Files of the model that had a page in a release, and the file that does their job now. */
const MOVED: Readonly<Record<string, string>> = {
  'model/gameboy/ppu/line-memo.ts': `${SHORTCUTS}/line-memo.ts`,
  'model/gameboy/ppu/line-renderer.ts': `${SHORTCUTS}/line-renderer.ts`,
  'model/gameboy/translator/block-cache.ts': `${SHORTCUTS}/translator/routine.ts`,
  'model/gameboy/translator/compiler.ts': `${SHORTCUTS}/translator/routine.ts`,
  'model/gameboy/translator/emitter.ts': `${SHORTCUTS}/translator/emitter.ts`,
  'model/gameboy/translator/instruction.ts': `${SHORTCUTS}/translator/instruction.ts`,
  'model/gameboy/translator/machine.ts': `${SHORTCUTS}/translator/machine.ts`,
  'model/gameboy/translator/runtime.ts': `${SHORTCUTS}/translator/runtime.ts`,
};

/** Keeps each old address, since coursework may link to it. */
export function movedPages(): Page[] {
  return Object.entries(MOVED).map(([old, path]) => {
    const address = sourceAddress(old);
    return {
      address,
      title: old,
      description: `${old} has moved to ${path}.`,
      under: GUIDE,
      body: markup`<h1>This file has moved</h1>
        <p>It is now <a href="${rootOf(address)}${sourceAddress(path)}"><code>${path}</code></a>.</p>`,
    };
  });
}
