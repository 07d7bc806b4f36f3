import { DOTS_PER_SECOND } from '../../../../model/gameboy/clock.js';
import { GameBoy } from '../../../../model/gameboy/machine.js';
import type { ModelName } from '../../../../model/gameboy/profile.js';
import { InputError } from '../../../core/input-error.js';
import { Choices, type Detected } from '../../../core/facets/trace-conventions.js';
import type { FirstLine, Setup, StartOptions } from '../../../core/facets/trace.js';
import { countBits, differing, UNREADABLE } from '../../../core/facets/trace-rows.js';
import { At, FIELDS } from './fields.js';
import { GameBoyView, type Spelling } from './view.js';

export const HAND_OFF = 0x0100;
const LONGEST_BOOT_SECONDS = 30;
const REGISTER_FIELDS = (1 << At.Sp) - 1;

/** The models that their registers tell apart, the likeliest first. */
const DISTINCT_MODELS: readonly ModelName[] = ['dmg', 'cgb', 'mgb', 'sgb', 'sgb2', 'agb', 'dmg0'];

export function prepare(rom: Uint8Array, options: StartOptions, first?: FirstLine): Setup {
  const { bootRom, entry } = options;
  const detected: Detected[] = [];
  const has = (field: At): boolean => first !== undefined && (first.mask & (1 << field)) !== 0;
  const { model, reason } = chooseModel(rom, options, first);
  if (model) detected.push({ name: 'model', value: model, text: `model ${model}, ${reason}` });

  const afterBoot = first?.afterBootRom || (bootRom && first && first.row[At.Pc] >= HAND_OFF);
  const cycleOrigin = has(At.Cycles) && afterBoot ? first?.row[At.Cycles] : 0;
  const bareIf = has(At.If) && (first?.row[At.If] ?? 0) < 0x20;
  if (bareIf)
    detected.push({ name: 'if-bits', value: 'low', text: 'IF is logged without its three unused bits' });
  const spelling: Spelling = {
    cycleOrigin: !first || has(At.Cycles) ? cycleOrigin : undefined,
    ifMask: bareIf ? 0x1f : 0xff,
  };

  function open(choices: Choices): GameBoyView {
    const machine = new GameBoy(rom, { model, bootRom });
    if (bootRom && afterBoot) finishBoot(machine);
    if (entry !== undefined) machine.cpu.pc = entry;
    return new GameBoyView(machine, choices, spelling);
  }
  return { detected, open, clock: At.Cycles };
}

function chooseModel(
  rom: Uint8Array,
  { model, bootRom }: StartOptions,
  first?: FirstLine,
): { model?: ModelName; reason?: string } {
  if (model) return { model: model as ModelName, reason: 'as given' };
  if (bootRom) return { model: bootRom.length > 0x100 ? 'cgb' : 'dmg', reason: "from the boot ROM's size" };
  if (!first) return {};
  const row = FIELDS.map(() => UNREADABLE);
  const misses = DISTINCT_MODELS.map((candidate) => {
    const spelling = { cycleOrigin: undefined, ifMask: 0xff };
    new GameBoyView(new GameBoy(rom, { model: candidate }), new Choices([]), spelling).capture(row);
    return countBits(differing(row, first.row, first.mask & REGISTER_FIELDS));
  });
  const fewest = Math.min(...misses);
  const reason =
    fewest === 0 ? "from the first line's registers" : "the nearest to the first line's registers";
  return { model: DISTINCT_MODELS[misses.indexOf(fewest)], reason };
}

function finishBoot(machine: GameBoy): void {
  while (machine.memory.io.bootRomMapped) {
    if (machine.dots > LONGEST_BOOT_SECONDS * DOTS_PER_SECOND)
      throw new InputError('the boot ROM never starts this cartridge');
    machine.step();
  }
}
