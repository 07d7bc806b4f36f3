import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assembleFile } from '../../assembler/files.js';
import { referenceModule } from '../../emulators/reference.js';
import { PERIPHERAL_GENERATORS } from '../../consoles/gameboy/fuzz/peripherals.js';
import { GameBoy } from '../../../model/gameboy/machine.js';
import { workspace } from '../../cli/tests/support.js';
import { faulty, fuzzModule, titles } from './support.js';
import { GameBoyMachine } from '../../consoles/gameboy/machine.js';

const { path } = workspace();

/** A module that runs ROMs and shows their results in one way only. */
function blackBox(module, method) {
  const { models, load, runFrame } = module;
  return { models, load, runFrame, [method]: module[method] };
}

describe('fuzzing with ROMs', () => {
  it.each(['peek', 'screen', 'takeSerial'])('reads what they record through %s', async (method) => {
    const module = blackBox(faulty('if-upper-bits-zero'), method);
    const { findings } = await fuzzModule(module, { only: ['timer'], cases: 4 });
    expect(findings).toMatchObject([
      { title: 'Wrong IF', detail: 'IF: expected $E0, got $00', confirmed: true },
    ]);
  });

  it('tests instructions in ROMs when the emulator cannot single-step', async () => {
    const result = await fuzzModule(blackBox(faulty('inc-dec-carry'), 'peek'), {
      cases: 96,
      out: path('inc'),
    });
    expect(result.levels[0]).toMatchObject({ name: 'instructions', cases: 96 });
    expect(titles(result).join()).toMatch(/Wrong flags in (inc|dec)/);

    const [rom, source] = result.findings[0].files;
    expect(Buffer.from(assembleFile(source, { title: 'MCYCLE TEST' }).rom)).toEqual(readFileSync(rom));
  });

  it('depends on neither the time of boot nor what memory held', async () => {
    const createMachine = (_, rom, model) => {
      const gameBoy = new GameBoy(rom, { model });
      for (let address = 0xc000; address < 0xe000; address++) gameBoy.memory.write(address, address % 251);
      for (let address = 0xff80; address < 0xffff; address++) gameBoy.memory.write(address, address % 251);
      for (let cycle = 0; cycle < 4321; cycle++) gameBoy.bus.idle(0);
      return new GameBoyMachine(gameBoy);
    };
    const result = await fuzzModule(blackBox(referenceModule({ createMachine }), 'peek'), {
      cases: 288,
      model: 'dmg',
    });
    expect(result.levels.map(({ cases }) => cases)).toEqual([96, 48, 48, 48, 48]);
    expect(result.findings).toEqual([]);
  });

  it('finds which probe of a ROM never ends', async () => {
    const { findings } = await fuzzModule(faulty('halt-needs-ime'), { only: ['interrupts'], cases: 24 });
    expect(findings[0]).toMatchObject({ title: 'Hang after HALT', status: 'timeout', confirmed: true });
  });

  it('never switches the LCD off in a probe, even while shrinking', () => {
    const ppu = PERIPHERAL_GENERATORS.find(({ name }) => name === 'ppu');
    const scripts = fc
      .sample(ppu.cases, { seed: 1, numRuns: 30 })
      .flatMap((each) => ppu.simplifications(each));
    const values = scripts.flatMap((each) => ppu.write(each).lines.filter((line) => line.includes('rLCDC')));
    expect(values.length).toBeGreaterThan(100);
    expect(values.filter((line) => !/\$[89A-F].$/.test(line))).toEqual([]);
  });

  it('refuses an emulator that shows nothing', async () => {
    const module = { ...blackBox(referenceModule(), 'peek'), name: 'mute', peek: () => 0 };
    await expect(fuzzModule(module, { cases: 1 })).rejects.toThrow(
      /mute cannot be fuzzed: .*no report by memory/,
    );
  });
});
