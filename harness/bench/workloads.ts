import { assembleFile } from '../assembler/files.js';
import { packagePath } from '../files/package.js';
import { readPinned } from '../files/pinned.js';
import { InputError } from '../core/input-error.js';
import { suggest } from '../core/suggest.js';
import { findSuites } from '../suites/catalogue.js';
import type { RomTest } from '../suites/suite.js';

export interface Workload {
  readonly name: string;
  readonly model: string;
  /** A test of a public suite, or a source file in test-roms/bench. */
  readonly rom: { readonly suite: string; readonly test: string } | { readonly source: string };
  /** From this frame on, the screen stands still. */
  readonly settledBy: number;
  /** The `fingerprint` of that screen. */
  readonly screen: string;
}

export const WORKLOADS: readonly Workload[] = [
  {
    name: 'cpu_instrs',
    model: 'dmg',
    rom: { suite: 'gb-test-roms', test: 'cpu_instrs.gb' },
    settledBy: 3400,
    screen: 'ecce259ef23f0d1e',
  },
  {
    name: 'dmg-acid2',
    model: 'dmg',
    rom: { suite: 'shootout', test: 'acid/dmg-acid2.gb' },
    settledBy: 60,
    screen: '7b48d608b5320dbb',
  },
  {
    name: 'cgb-acid2',
    model: 'cgb',
    rom: { suite: 'shootout', test: 'acid/cgb-acid2.gbc' },
    settledBy: 60,
    screen: 'dd9ea2c83d55be2d',
  },
  { name: 'raster', model: 'dmg', rom: { source: 'raster.asm' }, settledBy: 60, screen: 'b9097e75d9cec4fc' },
  { name: 'game', model: 'dmg', rom: { source: 'game.asm' }, settledBy: 2980, screen: '2d417e07ce2c8f19' },
  {
    name: 'all_instrs',
    model: 'nes',
    rom: { suite: 'nes-extra', test: 'instr_test-v5/all_instrs.nes' },
    settledBy: 2500,
    screen: 'c469c558a0b97989',
  },
];

export function findWorkload(name: string): Workload {
  const workload = WORKLOADS.find((candidate) => candidate.name === name);
  if (workload) return workload;
  throw new InputError(
    `${name}: no such workload: ${suggest(
      name,
      WORKLOADS.map((each) => each.name),
    )}`,
  );
}

/** The ROM and a file name for it, or why it cannot be had. */
export async function loadWorkload({
  name,
  rom,
}: Workload): Promise<{ bytes: Uint8Array; file: string } | string> {
  if ('source' in rom)
    return { bytes: assembleFile(packagePath('test-roms', 'bench', rom.source)).rom, file: `${name}.gb` };
  const [{ tests }] = await findSuites([rom.suite]);
  const test = tests.find(({ id }) => id === rom.test) as RomTest;
  return test.unavailable ?? { bytes: readPinned(test.rom, 'ROM'), file: test.rom.path };
}
