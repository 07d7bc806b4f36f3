import { hex } from '../../../model/bits.js';
import { SourceError } from './errors.js';
import { splitOutside } from './lexer.js';
import type { Pass } from './pass.js';
import { span, type SectionRequest } from './sections.js';

/** Reads `[UNION|FRAGMENT] "name", TYPE[address], BANK[n], ALIGN[bits, offset]`. */
export function parseSection(pass: Pass, text: string): SectionRequest {
  const { regions } = pass.architecture;
  const [, sharing, remainder] = /^(?:(union|fragment)\b\s*)?(.*)$/i.exec(text) as RegExpExecArray;
  const [name = '', ...rest] = splitOutside(remainder);
  const [[type, start] = [''], ...options] = rest.map((option): [string, string?] => {
    const [, word = option, value] = /^(\w+)\s*(?:\[(.*)\])?$/.exec(option) ?? [];
    return [word.toUpperCase(), value?.trim()];
  });
  if (!Object.hasOwn(regions, type))
    throw new SourceError(`SECTION needs a name and one of ${Object.keys(regions).join(', ')}`);
  const unknown = options.find(([word, value]) => !['BANK', 'ALIGN'].includes(word) || value === undefined);
  if (unknown) throw new SourceError(`\`${unknown[0]}\` is neither BANK[n] nor ALIGN[bits]`);

  const { BANK, ALIGN } = Object.fromEntries(options);
  const [address, bank] = [start, BANK].map((each) => (each === undefined ? each : pass.evaluate(each)));
  const region = regions[type];
  if (bank !== undefined && (bank < region.firstBank || bank > region.lastBank))
    throw new SourceError(`${type} has banks ${region.firstBank} to ${region.lastBank}, not ${bank}`);
  if (address !== undefined && (address < region.first || address > region.last))
    throw new SourceError(`$${hex(address, 4)} is outside ${type} (${span(region)})`);
  if (region.rom && sharing?.toLowerCase() === 'union') throw new SourceError('UNION needs a section in RAM');
  const alignment = ALIGN === undefined ? undefined : parseAlignment(pass, ALIGN);
  return { name: pass.text(name), type, region, address, bank, alignment, sharing: sharing?.toLowerCase() };
}

/** Reads `bits` or `bits, offset`. */
export function parseAlignment(pass: Pass, text: string): [multiple: number, offset: number] {
  const [bits = -1, offset = 0] = splitOutside(text).map((item) => pass.evaluate(item));
  if (bits < 0 || bits > 16) throw new SourceError('ALIGN takes 0 to 16 bits');
  return [1 << bits, offset];
}
