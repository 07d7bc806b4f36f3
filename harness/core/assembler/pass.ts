import type { Architecture, EncodingContext } from './architecture.js';
import { AssemblyError, SourceError, type Place } from './errors.js';
import { evaluate, type Scope } from './expression.js';
import { Section, type SectionRequest } from './sections.js';
import { numericValue, Symbols, type Definition } from './symbols.js';

/** The bytes that one line of source produced. */
export interface Emission {
  readonly place: Place;
  readonly section: Section;
  readonly offset: number;
  readonly length: number;
}

const ADDRESS_SPACE = 0x10000;
const utf8 = new TextEncoder();

/** The state of one reading of the source: its names, its sections and the current position. */
export class Pass implements Scope, EncodingContext {
  readonly symbols: Symbols;
  readonly sections = new Map<string, Section>();
  readonly characterMap = new Map<string, number[]>();
  readonly instructions: Emission[] = [];
  readonly messages: string[] = [];
  place: Place = { file: '', line: 0 };
  firstComplaint?: AssemblyError;
  /** The counter behind RB and RW. */
  structOffset = 0;
  /** Where bytes go. */
  private section?: Section;
  /** Inside LOAD, the RAM section that the code will be copied to, and that labels refer to. */
  private loadSection?: Section;
  /** Every value that was read, to be compared with what it finally turned out to be. */
  private readonly assumptions: [current: () => number | undefined, assumed: number | undefined][] = [];

  constructor(
    readonly architecture: Architecture,
    private readonly previous?: Pass,
    private readonly external?: (name: string) => number | undefined,
  ) {
    this.symbols = new Symbols(previous?.symbols);
  }

  readonly complain = (reason: string): void => {
    this.firstComplaint ??= new AssemblyError(this.place, reason);
  };

  /** Whether a further pass would read the same values, once the sections have been placed. */
  isSettled(): boolean {
    return this.assumptions.every(([current, assumed]) => current() === assumed);
  }

  get address(): number {
    const { address, size } = this.here().section;
    return address + size;
  }

  here(): Definition & { kind: 'label' } {
    const section = this.loadSection ?? this.currentSection();
    return { kind: 'label', section, offset: section.size };
  }

  evaluate(expression: string): number {
    return evaluate(expression, this);
  }

  value(name: string): number {
    if (name === '@') return this.address;
    if (name === '_RS') return this.structOffset;
    const definition = this.symbols.find(name);
    const value = definition ? numericValue(definition) : this.external?.(name);
    if (!this.symbols.earlier(name)) this.assume(name, numericValue);
    if (value === undefined) this.complain(`\`${name}\` is not ${definition ? 'a number' : 'defined'}`);
    return value ?? 0;
  }

  bank(name: string): number {
    const bankOf = (label?: Definition): number | undefined =>
      label?.kind === 'label' ? label.section.bank : undefined;
    if (name !== '@' && !this.symbols.earlier(name)) this.assume(name, bankOf);
    const bank = bankOf(name === '@' ? this.here() : this.symbols.find(name));
    if (bank === undefined) this.complain(`\`${name}\` is not a label`);
    return bank ?? 0;
  }

  isDefined(name: string): boolean {
    return this.symbols.earlier(name) !== undefined;
  }

  /** The longest CHARMAP entry wins; other characters are UTF-8. */
  encodeText(text: string): number[] {
    if (this.characterMap.size === 0) return [...utf8.encode(text)];
    const keys = [...this.characterMap.keys()].sort((a, b) => b.length - a.length);
    const bytes = [];
    for (let index = 0; index < text.length;) {
      const start = index;
      const key =
        keys.find((each) => text.startsWith(each, start)) ??
        String.fromCodePoint(text.codePointAt(start) ?? 0);
      bytes.push(...(this.characterMap.get(key) ?? utf8.encode(key)));
      index += key.length;
    }
    return bytes;
  }

  openSection(request: SectionRequest): void {
    this.section = this.addSection(request);
    this.loadSection = undefined;
  }

  openLoad(request: SectionRequest | undefined): void {
    if (request?.region.rom) throw new SourceError('LOAD needs a section in RAM');
    if (!request && !this.loadSection) throw new SourceError('ENDL without LOAD');
    this.loadSection = request && this.addSection(request);
  }

  get inRom(): boolean {
    return this.currentSection().request.region.rom;
  }

  emit(bytes: ArrayLike<number>): void {
    const { request, bytes: output } = this.currentSection();
    if (!this.inRom) throw new SourceError(`${request.type} cannot hold code or data; reserve space with DS`);
    this.reserve(bytes.length);
    for (let index = 0; index < bytes.length; index++) output.push(bytes[index]);
  }

  emitInstruction(bytes: readonly number[]): void {
    const { section, offset } = this.here();
    this.instructions.push({ place: this.place, section, offset, length: bytes.length });
    this.emit(bytes);
  }

  reserve(size: number): void {
    const section = this.currentSection();
    if (section.size + size > ADDRESS_SPACE)
      throw new SourceError(`section "${section.request.name}" is larger than the address space`);
    section.size += size;
    if (this.loadSection) this.loadSection.size += size;
  }

  private assume(name: string, read: (definition?: Definition) => number | undefined): void {
    const full = this.symbols.qualify(name);
    const final = (): number | undefined => {
      const definition = this.symbols.definitions.get(full);
      return definition?.kind === 'variable' ? undefined : read(definition);
    };
    this.assumptions.push([final, read(this.symbols.find(name))]);
  }

  private addSection(request: SectionRequest): Section {
    if (this.sections.has(request.name))
      throw new SourceError(`there is already a section "${request.name}"`);
    const section = new Section(request, this.place, this.previous?.sections.get(request.name));
    this.sections.set(request.name, section);
    this.assumptions.push([() => section.address, section.address], [() => section.bank, section.bank]);
    return section;
  }

  private currentSection(): Section {
    if (!this.section) throw new SourceError('code, data and labels need a SECTION before them');
    return this.section;
  }
}
