import type { Architecture, EncodingContext } from './architecture.js';
import { CharacterMaps } from './character-maps.js';
import { AssemblyError, SourceError, type Place } from './errors.js';
import { evaluate, parseExpression } from './expression.js';
import { USUAL_NOTATION, type Notation } from './lexer.js';
import { Output } from './output.js';
import { asString, type Scope, type Value } from './scope.js';
import type { Expansion } from './substitution.js';
import type { SectionRequest } from './sections.js';
import { UNSUPPORTED_NAME } from './unsupported.js';
import { numericValue, Symbols, type Definition } from './symbols.js';

/** The version of RGBDS whose syntax this follows. Sources test it before they use newer features. */
const BUILT_IN = new Map<string, Value>(
  Object.entries({ __RGBDS_MAJOR__: 1, __RGBDS_MINOR__: 0, __RGBDS_PATCH__: 0, __RGBDS_VERSION__: 'v1.0.0' }),
);
/** A string that an include may define, to be added to the error for an undefined name. */
const HINT = '__UNDEFINED_NAME_HINT__';

/** The state of one reading of the sources: their names, their settings and what they have produced. */
export class Pass implements Scope, EncodingContext {
  readonly output: Output;
  /** One for each source. */
  readonly units: Symbols[] = [];
  symbols!: Symbols;
  characterMaps!: CharacterMaps;
  notation = USUAL_NOTATION;
  readonly savedNotations: Notation[] = [];
  /** The counter behind RB, RW and RL. */
  structOffset = 0;
  /** Of the macro that the current line is in. */
  macroArguments: Expansion['macroArguments'];
  readonly messages: string[] = [];
  place: Place = { file: '', line: 0 };
  /** What PRINT has written since the last line end. */
  private printed = '';
  private readonly savedParents: string[] = [];
  private parentBeforeLoad = '';
  private complaint?: { readonly place: Place; readonly reason: string };
  private readonly exported = new Map<string, Definition>();
  /** For each value that was guessed, whether it turned out so. */
  private readonly assumptions: (() => boolean)[] = [];

  constructor(
    readonly architecture: Architecture,
    private readonly previous?: Pass,
    private readonly external?: (name: string) => number | undefined,
  ) {
    this.output = new Output(this.complain, previous?.output.sections);
  }

  readonly complain = (reason: string): void => {
    this.complaint ??= { place: this.place, reason };
  };

  get firstComplaint(): AssemblyError | undefined {
    return this.complaint && new AssemblyError(this.complaint.place, this.complaint.reason);
  }

  /** Each source has its own names and settings, as if it were assembled alone and then linked. */
  beginSource(file: string): void {
    this.place = { file, line: 1 };
    this.symbols = new Symbols(this.exported, this.previous?.units[this.units.length]);
    this.units.push(this.symbols);
    this.characterMaps = new CharacterMaps();
    this.notation = USUAL_NOTATION;
    this.structOffset = 0;
  }

  endSource(): void {
    if (this.printed) this.print('\n');
    this.output.close();
    this.symbols.publish();
  }

  /** Whether a further pass would read the same values, once the sections have been placed. */
  isSettled(): boolean {
    return (
      [...this.output.sections.values()].every((section) => section.isWhereGuessed()) &&
      this.assumptions.every((holds) => holds())
    );
  }

  get address(): number {
    const { address, position } = this.output.addressed;
    return address + position;
  }

  here(): Definition & { kind: 'label' } {
    const section = this.output.addressed;
    return { kind: 'label', section, offset: section.position };
  }

  evaluate(expression: string): number {
    return evaluate(expression, this);
  }

  text(expression: string): string {
    return asString(this.compute(expression));
  }

  compute(expression: string): Value {
    return parseExpression(expression)(this);
  }

  value(name: string): Value {
    const earlier = this.symbols.earlier(name);
    if (!earlier && UNSUPPORTED_NAME.test(name))
      throw new SourceError(`the RGBDS symbol \`${name}\` is not supported`);
    if (earlier?.kind === 'string') return earlier.text;
    const value = earlier
      ? numericValue(earlier)
      : (this.builtIn(name) ?? this.assume(name, numericValue) ?? this.external?.(name));
    if (value === undefined && !this.complaint)
      this.complain(earlier ? `\`${name}\` is not a number` : this.whyUndefined(name));
    return value ?? 0;
  }

  bank(name: string): number {
    const bankOf = (label?: Definition): number | undefined =>
      label?.kind === 'label' ? label.section.bank : undefined;
    const earlier = name === '@' ? this.here() : this.symbols.earlier(name);
    const bank = earlier ? bankOf(earlier) : this.assume(name, bankOf);
    if (bank === undefined) this.complain(`\`${name}\` is not a label`);
    return bank ?? 0;
  }

  measure(what: 'size' | 'address' | 'bank', name: string, isType: boolean): number {
    if (isType) {
      const { regions } = this.architecture;
      if (!Object.hasOwn(regions, name.toUpperCase()))
        throw new SourceError(`\`${name}\` is not a section type`);
      const { first, last } = regions[name.toUpperCase()];
      return what === 'size' ? last + 1 - first : first;
    }
    const guess = this.output.previous?.get(name)?.[what];
    this.assumptions.push(() => this.output.sections.get(name)?.[what] === guess);
    if (guess === undefined) this.complain(`there is no section "${name}"`);
    return guess ?? 0;
  }

  isDefined(name: string): boolean {
    return this.builtIn(name) !== undefined || this.symbols.earlier(name) !== undefined;
  }

  isConstant(name: string): boolean {
    const definition = name === '@' ? this.here() : this.symbols.earlier(name);
    return definition?.kind === 'label'
      ? definition.section.request.address !== undefined
      : this.isDefined(name);
  }

  say(message: string): void {
    this.messages.push(`${this.place.file}:${this.place.line}: ${message}`);
  }

  print(text: string): void {
    const lines = (this.printed + text).split('\n');
    this.printed = lines.pop() ?? '';
    for (const line of lines) this.say(line);
  }

  /** Local labels belong to the same parent after ENDL as before LOAD, and after POPS as before PUSHS. */
  openLoad(request: SectionRequest): void {
    this.output.openLoad(request, this.place);
    this.parentBeforeLoad = this.symbols.parent;
  }

  closeLoad(): void {
    this.output.closeLoad();
    this.symbols.parent = this.parentBeforeLoad;
  }

  pushSection(): void {
    this.output.push();
    this.savedParents.push(this.symbols.parent);
  }

  popSection(): void {
    this.output.pop();
    this.symbols.parent = this.savedParents.pop() ?? '';
  }

  private builtIn(name: string): Value | undefined {
    if (name === '@') return this.address;
    const list = this.macroArguments;
    if (name === '_NARG') return list && list.all.length - list.shifted;
    return name === '_RS' ? this.structOffset : BUILT_IN.get(name);
  }

  private whyUndefined(name: string): string {
    const hint = this.symbols.earlier(HINT);
    return `\`${name}\` is not defined${hint?.kind === 'string' ? ` (${hint.text})` : ''}`;
  }

  private assume(name: string, read: (definition?: Definition) => number | undefined): number | undefined {
    const { symbols } = this;
    const full = symbols.qualify(name);
    const guess = read(symbols.guess(full));
    this.assumptions.push(() => read(symbols.outcome(full)) === guess);
    return guess;
  }
}
