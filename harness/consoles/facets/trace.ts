import { InputError } from '../../core/input-error.js';
import { suggest } from '../../core/suggest.js';
import { systemOfRom } from '../index.js';
import type { TraceDescription } from '../../core/facets/trace.js';
import { GAME_BOY_TRACE } from '../gameboy/trace/index.js';
import { NES_TRACE } from '../nes/trace/index.js';

const DESCRIPTIONS: readonly TraceDescription[] = [GAME_BOY_TRACE, NES_TRACE];

export function descriptionOf(
  rom: Uint8Array,
  { model, romName = 'ROM' }: { model?: string; romName?: string },
): TraceDescription {
  const [usual] = systemOfRom(rom, romName).models;
  const description = DESCRIPTIONS.find(({ models }) => models.includes(usual)) ?? DESCRIPTIONS[0];
  if (model !== undefined && !description.models.includes(model)) {
    throw new InputError(
      `${romName}: no model "${model}" runs this ROM: ${suggest(model, description.models)}`,
    );
  }
  return description;
}
