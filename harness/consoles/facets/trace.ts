import { InputError } from '../../core/input-error.js';
import { suggest } from '../../core/suggest.js';
import { consoleOfRom } from '../index.js';
import type { TraceDescription } from '../../core/facets/trace.js';
import { GAME_BOY_TRACE } from '../gameboy/trace/index.js';
import { NES_TRACE } from '../nes/trace/index.js';
import { BARE_6502_TRACE } from '../bare6502/trace/index.js';

const DESCRIPTIONS: readonly TraceDescription[] = [GAME_BOY_TRACE, NES_TRACE, BARE_6502_TRACE];

export function descriptionOf(
  rom: Uint8Array,
  { model, romName = 'ROM' }: { model?: string; romName?: string },
): TraceDescription {
  const system = consoleOfRom(rom, romName, model);
  const description = DESCRIPTIONS.find((each) => each.system === system);
  if (!description) throw new InputError(`${romName}: there are no traces of the ${system.name}`);
  if (model !== undefined && !system.models.includes(model)) {
    throw new InputError(`${romName}: no model "${model}" runs this ROM: ${suggest(model, system.models)}`);
  }
  return description;
}
