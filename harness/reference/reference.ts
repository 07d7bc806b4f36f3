import type { Rule } from '../../specs/rules/index.js';
import { bundledRoms, type BundledRom } from '../assembler/bundled-roms.js';
import { TARGETS } from '../consoles/facets/assembler.js';
import type { Status } from '../core/results.js';
import { workbenchLink } from '../workbench/link.js';
import { hex } from '../../model/bits.js';
import { startValues, REGISTERS, type Register, type StartValue } from './registers.js';
import { relatedRules } from './rules/related.js';
import { instructionAddress, registerAddress, ruleAddress } from './addresses.js';
import { bibtex } from './citation.js';
import { opcodeText, type Instruction, type InstructionSet } from '../core/facets/instructions.js';
import { findExcerpts, findSpecs, readSources, type Excerpt, type SpecTitle } from './rules/citations.js';
import { Evidence, type TestRecord } from './rules/evidence.js';
import { readExamples, type Example } from './rules/examples.js';
import { runExample, type ExampleRun } from './rules/run-example.js';

interface Entry {
  /** Below the site's reference/ folder. */
  readonly page: string;
  readonly tests: readonly TestRecord[];
  /** The version of mcycle that measured the results in `tests`. */
  readonly resultsVersion?: string;
  readonly bibtex: string;
}

export interface InstructionEntry extends Entry, Instruction {
  readonly kind: 'instruction';
}

export interface RegisterEntry extends Pick<Entry, 'page' | 'bibtex'>, Register {
  readonly kind: 'register';
  readonly startValues: readonly StartValue[];
  readonly roms: readonly RomEntry[];
}

export interface RuleEntry extends Entry, Rule {
  readonly kind: 'rule';
  readonly examples: readonly ExampleEntry[];
  readonly roms: readonly RomEntry[];
  /** The ids of other rules, and the names of registers. */
  readonly related: readonly string[];
  readonly registers: readonly string[];
  readonly code: readonly Excerpt[];
  /** Undefined in an installed package, which has no specs. */
  readonly specs: readonly SpecTitle[] | undefined;
}

export interface ExampleEntry extends ExampleRun, Pick<Example, 'name' | 'caption' | 'model'> {
  readonly program: string;
  /** The fragment that opens it in the workbench. */
  readonly link: string;
}

/** One of our own test ROMs. */
export interface RomEntry {
  readonly id: string;
  readonly title: string;
  readonly status?: Status;
  readonly link: string;
}

/** All that is known of each rule, register and instruction. The pages, the terminal and the JSON show these entries. */
export class Reference {
  readonly model = readSources('model');
  private readonly specs = readSources('specs', '.test.ts');
  private readonly examples = readExamples();
  private readonly runs = new Map<Example, ExampleEntry>();
  private readonly roms = TARGETS.flatMap(({ name }) => bundledRoms(name));

  /** `url` is where the pages of this version are published, with its last slash. */
  constructor(
    private readonly evidence: Evidence,
    readonly url?: string,
  ) {}

  static async load(resultsFile?: string, url?: string): Promise<Reference> {
    return new Reference(await Evidence.load(resultsFile), url);
  }

  rule(rule: Rule): RuleEntry {
    const { id, title } = rule;
    // An example is most about the first rule that it names.
    const examples = this.examples
      .filter(({ rules }) => rules.includes(id))
      .sort((a, b) => a.rules.indexOf(id) - b.rules.indexOf(id));
    return {
      kind: 'rule',
      ...rule,
      page: ruleAddress(id),
      examples: examples.map((example) => this.run(example)),
      roms: this.roms.filter(({ rules }) => rules.includes(id)).map((rom) => this.describeRom(rom)),
      related: relatedRules(rule, [...this.examples, ...this.roms]),
      registers: REGISTERS.filter(({ rules }) => rules.includes(id)).map(({ name }) => name),
      tests: this.evidence.testsOf(rule),
      resultsVersion: this.evidence.version,
      code: findExcerpts(this.model, id),
      specs: this.specs.length > 0 ? findSpecs(this.specs, id) : undefined,
      bibtex: this.cite(ruleAddress(id), { key: id, note: `Rule ${id}: ${title}` }),
    };
  }

  instruction(set: InstructionSet, opcode: number): InstructionEntry {
    const instruction = set.measure(opcode);
    const bytes = opcodeText(opcode);
    return {
      kind: 'instruction',
      ...instruction,
      page: instructionAddress(set.name, opcode),
      tests: this.evidence.vectorsOf(set, opcode),
      resultsVersion: this.evidence.version,
      bibtex: this.cite(instructionAddress(set.name, opcode), {
        key: `${set.name}.${bytes.replace(' ', '').toLowerCase()}`,
        note: `${set.title} opcode ${bytes}: ${instruction.mnemonic}`,
      }),
    };
  }

  register(register: Register): RegisterEntry {
    const { system, machine, name, aliases, address, rules } = register;
    const page = registerAddress(system, name);
    const named = new RegExp(`(?:\\br?(?:${[name, ...aliases].join('|')})|\\$${hex(address, 4)})\\b`);
    const roms = this.roms.filter(
      (rom) => rom.rules.some((id) => rules.includes(id)) && named.test(rom.source),
    );
    return {
      kind: 'register',
      ...register,
      page,
      startValues: startValues(register),
      roms: roms.map((rom) => this.describeRom(rom)),
      bibtex: this.cite(page, {
        key: `${system}.${name.toLowerCase()}`,
        note: `${machine} register ${name}`,
      }),
    };
  }

  /** Without `part`, the entry is for the whole release. */
  cite(page: string, part?: Parameters<typeof bibtex>[0]): string {
    return bibtex(part, this.url && this.url + page);
  }

  private run(example: Example): ExampleEntry {
    const { name, caption, system, model, body, source } = example;
    const entry = this.runs.get(example) ?? {
      name,
      caption,
      model,
      program: body,
      link: workbenchLink({ system, model, source, at: 'Show' }),
      ...runExample(example),
    };
    this.runs.set(example, entry);
    return entry;
  }

  private describeRom(rom: BundledRom): RomEntry {
    const { system, id, title, source } = rom;
    const link = workbenchLink({ system, rom: id, at: /^Main:/m.test(source) ? 'Main' : undefined });
    return { id, title, status: this.evidence.statusOf(rom), link };
  }
}
