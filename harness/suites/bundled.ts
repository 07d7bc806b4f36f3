import { bundledRoms, passScreen, type BundledRom } from '../assembler/bundled-roms.js';
import { targetNamed } from '../consoles/facets/assembler.js';
import { toImage } from '../emulators/frame.js';
import { encodePng } from '../files/png.js';
import type { Expectation, RomTest, Suite } from './suite.js';
import { systemOfModel } from '../consoles/index.js';

/** The Shootout's, which lets any four-shade palette pass. */
const TOLERANCE = 50;
const HOLD_FRAMES = 3;
/** The families that the public suites count under another name. */
const SUBSYSTEMS: Readonly<Record<string, string>> = { alu: 'cpu', timing: 'cpu', halt: 'interrupts' };
/** The tile of the space: after the iNES header, the PRG banks and 32 tiles. */
const nesFontOffset = (rom: Uint8Array): number => 16 + rom[4] * 0x4000 + 32 * 16;

/** Our own ROMs, assembled from test-roms/gameboy. */
export function bundledSuite(): Suite {
  const image = {
    path: 'the pass screen',
    bytes: encodePng(toImage(passScreen(), systemOfModel('dmg').screen)),
  };
  const screen: Expectation = {
    kind: 'screenshot',
    images: [image],
    tolerance: TOLERANCE,
    exact: true,
    hold: HOLD_FRAMES,
  };
  return {
    name: 'bundled',
    description: "mcycle's own Game Boy test ROMs",
    tests: bundledRoms().map((rom) =>
      toTest(rom, rom.verdict === 'screen' ? [screen] : [{ kind: 'blargg' }, { kind: 'mooneye' }, screen]),
    ),
  };
}

/** Our own ROMs, assembled from test-roms/nes. A suite apart, so that each console has its own score. */
export function bundledNesSuite(): Suite {
  const screenOf = (rom: BundledRom): Expectation => ({
    kind: 'text',
    get font() {
      return { offset: nesFontOffset(rom.bytes), glyphBytes: 16 };
    },
    pass: 'PASSED',
    fail: 'FAILED',
  });
  return {
    name: 'bundled-nes',
    description: "mcycle's own NES test ROMs",
    tests: bundledRoms('nes').map((rom) => toTest(rom, [{ kind: 'blargg' }, screenOf(rom)])),
  };
}

function toTest(rom: BundledRom, signals: readonly Expectation[]): RomTest {
  return {
    id: rom.id,
    family: rom.family,
    subsystem: SUBSYSTEMS[rom.family] ?? rom.family,
    rules: [...rom.rules],
    rom: {
      path: rom.id + targetNamed(rom.system).extension,
      get bytes() {
        return rom.bytes;
      },
    },
    model: rom.model,
    seconds: rom.seconds,
    signals,
  };
}
