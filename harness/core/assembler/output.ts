import { SourceError, type Complain, type Place } from './errors.js';
import { Section, type SectionRequest } from './sections.js';

/** The bytes that one line of source produced. */
export interface Emission {
  readonly place: Place;
  readonly section: Section;
  readonly offset: number;
  readonly length: number;
}

interface Context {
  /** Where bytes go. */
  section?: Section;
  /** Inside LOAD, the RAM section that the code will be copied to, and that labels refer to. */
  load?: Section;
  /** For each open UNION, where its members start and how far they have reached. */
  readonly unions: { readonly start: number; end: number }[];
}

const ADDRESS_SPACE = 0x10000;

/** The sections that one pass has filled, and the position in them. */
export class Output {
  readonly sections = new Map<string, Section>();
  readonly instructions: Emission[] = [];
  private context: Context = { unions: [] };
  private readonly stack: Context[] = [];

  constructor(
    private readonly complain: Complain,
    readonly previous?: ReadonlyMap<string, Section>,
  ) {}

  /** The section that labels and `@` refer to. */
  get addressed(): Section {
    return this.context.load ?? this.written;
  }

  get inRom(): boolean {
    return this.written.request.region.rom;
  }

  private get written(): Section {
    if (!this.context.section) throw new SourceError('code, data and labels need a SECTION before them');
    return this.context.section;
  }

  open(request: SectionRequest, place: Place): void {
    this.close();
    this.context.section = this.add(request, place);
  }

  close(): void {
    if (this.context.unions.length > 0) throw new SourceError('a UNION has no ENDU');
    this.context = { unions: [] };
  }

  push(): void {
    this.stack.push(this.context);
    this.context = { unions: [] };
  }

  pop(): void {
    const context = this.stack.pop();
    if (!context) throw new SourceError('POPS without PUSHS');
    this.context = context;
  }

  openLoad(request: SectionRequest, place: Place): void {
    if (request.region.rom) throw new SourceError('LOAD needs a section in RAM');
    this.context.load = this.add(request, place);
  }

  closeLoad(): void {
    if (!this.context.load) throw new SourceError('ENDL without LOAD');
    this.context.load = undefined;
  }

  openUnion(): void {
    if (this.inRom) throw new SourceError('UNION needs a section in RAM');
    this.context.unions.push({ start: this.written.position, end: 0 });
  }

  /** NEXTU, or with `isLast` ENDU. */
  endUnionMember(isLast: boolean): void {
    const union = isLast ? this.context.unions.pop() : this.context.unions.at(-1);
    if (!union) throw new SourceError(`${isLast ? 'ENDU' : 'NEXTU'} without UNION`);
    union.end = Math.max(union.end, this.written.position);
    this.written.position = isLast ? union.end : union.start;
  }

  /** Has the section placed so that this spot is `offset` past a multiple of `alignment`. */
  align(alignment: number, offset: number): void {
    if (!this.addressed.align(alignment, offset))
      this.complain(`this place cannot be aligned to ${alignment} bytes; pad it with DS ALIGN[bits]`);
  }

  emit(bytes: ArrayLike<number>): void {
    const { request, bytes: output } = this.written;
    if (!request.region.rom)
      throw new SourceError(`${request.type} cannot hold code or data; reserve space with DS`);
    this.reserve(bytes.length);
    for (let index = 0; index < bytes.length; index++) output.push(bytes[index]);
  }

  emitInstruction(bytes: readonly number[], place: Place): void {
    const section = this.addressed;
    this.instructions.push({ place, section, offset: section.position, length: bytes.length });
    this.emit(bytes);
  }

  reserve(size: number): void {
    const section = this.written;
    if (section.position + size > ADDRESS_SPACE)
      throw new SourceError(`section "${section.request.name}" is larger than the address space`);
    section.advance(size);
    this.context.load?.advance(size);
  }

  private add(request: SectionRequest, place: Place): Section {
    const existing = this.sections.get(request.name);
    if (existing) return existing.reopen(request);
    const section = new Section(request, place, this.previous?.get(request.name));
    this.sections.set(request.name, section);
    return section;
  }
}
