import { hex } from '../../../model/bits.js';
import type { Region } from './architecture.js';
import { AssemblyError, SourceError, type Place } from './errors.js';

/** What a SECTION line asks for. Whatever it leaves open, `placeSections` chooses. */
export interface SectionRequest {
  readonly name: string;
  readonly type: string;
  readonly region: Region;
  readonly address?: number;
  readonly bank?: number;
  /** In bytes. */
  readonly alignment?: readonly [multiple: number, offset: number];
  /** Sections of one name may follow each other (`fragment`) or lie over each other (`union`). */
  readonly sharing?: string;
}

export class Section {
  address: number;
  bank: number;
  size = 0;
  /** Where the next byte goes. Only a union puts it before the end. */
  position = 0;
  /** The address must be `alignmentOffset` past a multiple of `alignment`. */
  alignment = 1;
  alignmentOffset = 0;
  readonly bytes: number[] = [];
  private readonly guess: { readonly address: number; readonly bank: number };

  /** Until it is placed, a section is assumed to lie where the previous pass put it. */
  constructor(
    public request: SectionRequest,
    readonly place: Place,
    previous?: Section,
  ) {
    this.address = request.address ?? previous?.address ?? request.region.first;
    this.bank = request.bank ?? previous?.bank ?? request.region.firstBank;
    this.guess = { address: this.address, bank: this.bank };
    this.alignAsAsked(request);
  }

  isWhereGuessed(): boolean {
    return this.address === this.guess.address && this.bank === this.guess.bank;
  }

  advance(size: number): void {
    this.position += size;
    if (this.position > this.size) this.size = this.position;
  }

  /** Continues a fragment or starts a union again, under the constraints of both. */
  reopen(next: SectionRequest): this {
    const { name, type, sharing, address, bank = next.bank } = this.request;
    if (!sharing || sharing !== next.sharing) throw new SourceError(`there is already a section "${name}"`);
    this.position = sharing === 'union' ? 0 : this.size;
    const start = next.address === undefined ? address : next.address - this.position;
    if (type !== next.type || bank !== (next.bank ?? bank) || start !== (address ?? start))
      throw new SourceError(`section "${name}" was given another place before`);
    this.request = { ...this.request, address: start, bank };
    this.alignAsAsked(next);
    return this;
  }

  /** The bytes to skip before `align` can succeed. */
  padding(alignment: number, offset: number): number {
    const { address } = this.request;
    const known = address === undefined ? Math.min(alignment, this.alignment) : alignment;
    return (offset - (address ?? this.alignmentOffset) - this.position) & (known - 1);
  }

  /** Returns false if the section's place rules the alignment out. */
  align(alignment: number, offset: number): boolean {
    if (this.padding(alignment, offset) !== 0) return false;
    if (alignment > this.alignment) {
      this.alignment = alignment;
      this.alignmentOffset = (offset - this.position) & (alignment - 1);
    }
    return true;
  }

  private alignAsAsked({ name, alignment }: SectionRequest): void {
    if (alignment && !this.align(...alignment))
      throw new SourceError(`the place of section "${name}" does not suit its ALIGN`);
  }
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
function findRoom(section: Section, others: readonly Section[]): number | Section | undefined {
  const { request, size, alignment, alignmentOffset } = section;
  const aligned = (address: number): number => address + ((alignmentOffset - address) & (alignment - 1));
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

export function span({ first, last }: Region): string {
  return `$${hex(first, 4)}-$${hex(last, 4)}`;
}
