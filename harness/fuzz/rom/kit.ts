import { assembleBundled, bundledIncludes, passScreen } from '../../assembler/bundled-roms.js';
import { consoleOfModel } from '../../consoles/index.js';
import type { RomKit, Signal } from '../../core/facets/fuzz-rom.js';
import { toImage } from '../../emulators/frame.js';
import { encodePng } from '../../files/png.js';
import type { Expectation } from '../../suites/suite.js';

const PASS_TOLERANCE = 50;

/** `system` is a folder in test-roms. */
export function romKit(system: string): RomKit {
  return {
    includes: bundledIncludes(system),
    assemble: (id, source) => assembleBundled({ system, id, source }),
  };
}

export function expectationOf(signal: Signal, model: string): Expectation {
  if (typeof signal !== 'string') return { kind: 'text', font: signal, pass: 'PASSED', fail: 'FAILED' };
  if (signal !== 'pass-screen') return { kind: signal };
  const bytes = encodePng(toImage(passScreen(), consoleOfModel(model).screen));
  return { kind: 'screenshot', images: [{ path: 'roms/passed.png', bytes }], tolerance: PASS_TOLERANCE };
}
