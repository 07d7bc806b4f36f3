import { bundledRoms, passScreen, type BundledRom } from '../assembler/bundled-roms.js';
import { targetNamed } from '../consoles/facets/assembler.js';
import { checksOf, type Check } from '../checks/check.js';
import { toImage } from '../emulators/frame.js';
import { encodePng } from '../files/png.js';
import type { Expectation, RomTest, Suite } from './suite.js';
import { consoleOfModel } from '../consoles/index.js';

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
    bytes: encodePng(toImage(passScreen(), consoleOfModel('dmg').screen)),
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
    tests: testsOf('gameboy', (rom) =>
      rom.verdict === 'screen' ? [screen] : [{ kind: 'blargg' }, { kind: 'mooneye' }, screen],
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
    tests: testsOf('nes', (rom) => [{ kind: 'blargg' }, screenOf(rom)]),
  };
}

function testsOf(system: string, signalsOf: (rom: BundledRom) => Expectation[]): RomTest[] {
  const checks = new Map(checksOf(system).map((check) => [check.id, check]));
  return bundledRoms(system).map((rom) => {
    const check = checks.get(rom.id);
    return check ? checkTest(check) : toTest(rom, signalsOf(rom));
  });
}

/** It is assembled where it is run, so its ROM is only a name. */
function checkTest(check: Check): RomTest {
  const { system, id, family, rules, model, seconds, milestone } = check;
  const rom = { path: id + targetNamed(system).extension, bytes: new Uint8Array() };
  const subsystem = SUBSYSTEMS[family] ?? family;
  return { id, family, subsystem, milestone, rules: [...rules], rom, model, seconds, signals: [], check };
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
