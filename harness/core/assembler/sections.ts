import { hex } from '../../../model/bits.js';
import type { Architecture, Region } from './architecture.js';
import { AssemblyError, SourceError, type Place } from './errors.js';
import { splitOutside, unquote } from './lexer.js';

/** What a SECTION line asks for. Whatever it leaves open, `placeSections` chooses. */
export interface SectionRequest {
  readonly name: string;
  readonly type: string;
  readonly region: Region;
  readonly address?: number;
  readonly bank?: number;
  /** In bytes. */
  readonly alignment: number;
}

export class Section {
  address: number;
  bank: number;
  size = 0;
  readonly bytes: number[] = [];

  /** Until it is placed, a section is assumed to lie where the previous pass put it. */
  constructor(
    readonly request: SectionRequest,
    readonly place: Place,
    previous?: Section,
  ) {
    this.address = request.address ?? previous?.address ?? request.region.first;
    this.bank = request.bank ?? previous?.bank ?? request.region.firstBank;
  }
}

/** Reads `"name", TYPE[address], BANK[n], ALIGN[bits]`. */
export function parseSection(
  text: string,
  { regions }: Architecture,
  evaluate: (expression: string) => number,
): SectionRequest {
  const [name = '', ...rest] = splitOutside(text);
  const [[type, address] = [''], ...options] = rest.map((option): [string, number?] => {
    const [, word = option, value] = /^(\w+)\s*(?:\[(.*)\])?$/.exec(option) ?? [];
    return [word.toUpperCase(), value === undefined ? undefined : evaluate(value)];
  });
  if (!Object.hasOwn(regions, type))
    throw new SourceError(`SECTION needs a name and one of ${Object.keys(regions).join(', ')}`);
  const unknown = options.find(([word, value]) => !['BANK', 'ALIGN'].includes(word) || value === undefined);
  if (unknown) throw new SourceError(`\`${unknown[0]}\` is neither BANK[n] nor ALIGN[bits]`);

  const { BANK: bank, ALIGN: bits = 0 } = Object.fromEntries(options);
  const region = regions[type];
  if (bank !== undefined && (bank < region.firstBank || bank > region.lastBank))
    throw new SourceError(`${type} has banks ${region.firstBank} to ${region.lastBank}, not ${bank}`);
  if (address !== undefined && (address < region.first || address > region.last))
    throw new SourceError(`$${hex(address, 4)} is outside ${type} (${span(region)})`);
  if (bits < 0 || bits > 16) throw new SourceError('ALIGN takes 0 to 16 bits');
  return { name: unquote(name), type, region, address, bank, alignment: 1 << bits };
}

/** Gives each section the lowest bank and address that suit it, those with the least freedom first. */
export function placeSections(sections: readonly Section[]): AssemblyError | undefined {
  const freedom = ({ request }: Section): number =>
    (request.address === undefined ? 2 : 0) + (request.bank === undefined ? 1 : 0);
  const banks = new Map<string, Section[]>();
  const occupants = (type: string, bank: number): Section[] => {
    const key = `${type}:${bank}`;
    if (!banks.has(key)) banks.set(key, []);
    return banks.get(key) as Section[];
  };

  for (const section of sections.toSorted((a, b) => freedom(a) - freedom(b))) {
    const { name, type, region, bank: wanted } = section.request;
    let bank = wanted ?? region.firstBank;
    let found = findRoom(section, occupants(type, bank));
    while (typeof found !== 'number' && bank < (wanted ?? region.lastBank))
      found = findRoom(section, occupants(type, ++bank));
    if (typeof found !== 'number') {
      const problem = found
        ? `overlaps "${found.request.name}"`
        : `does not fit in ${type} (${span(region)})`;
      return new AssemblyError(section.place, `section "${name}" of ${section.size} bytes ${problem}`);
    }
    section.address = found;
    section.bank = bank;
    occupants(type, bank).push(section);
  }
  return undefined;
}

/** An address, or else the section that is in the way of a fixed one. */
function findRoom({ request, size }: Section, others: readonly Section[]): number | Section | undefined {
  const aligned = (address: number): number => Math.ceil(address / request.alignment) * request.alignment;
  let address = request.address ?? aligned(request.region.first);
  while (address + size <= request.region.last + 1) {
    const start = address;
    const obstacle = others.find(
      (other) => Math.max(start, other.address) < Math.min(start + size, other.address + other.size),
    );
    if (!obstacle) return address;
    if (request.address !== undefined) return obstacle;
    address = aligned(obstacle.address + obstacle.size);
  }
  return undefined;
}

function span({ first, last }: Region): string {
  return `$${hex(first, 4)}-$${hex(last, 4)}`;
}
