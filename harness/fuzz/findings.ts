import { createHash } from 'node:crypto';
import type { Emulator } from '../emulators/emulator.js';
import { ModuleEmulator } from '../emulators/module.js';
import { referenceModule } from '../emulators/reference.js';
import { runTest, type TestOptions } from '../suites/run-test.js';
import type { FindingsFolder } from './folder.js';
import type { Failure, Level, Reproduction } from './level.js';

const ID_CHARACTERS = 48;
/** How many examples of one title are tried in search of one that also fails alone. */
const MAX_EXAMPLES = 8;

export interface Finding {
  /** The test's id in the manifest, and the name of its files. */
  readonly id: string;
  readonly level: string;
  readonly status: 'fail' | 'crash' | 'timeout';
  readonly title: string;
  /** `quirks` if it needs an unofficial opcode, which few games use. */
  readonly milestone?: 'quirks';
  /** How many cases came down to this title. */
  readonly count: number;
  /** The case that it was shrunk from, counting from 1. */
  readonly case: number;
  readonly listing: readonly string[];
  readonly detail: string;
  readonly stderr?: string;
  /** Run alone, its test fails on the emulator and passes on the reference. */
  readonly confirmed: boolean;
  readonly files: readonly string[];
}

interface Group {
  example: Omit<Finding, 'count' | 'files'>;
  reproduction: Reproduction;
  examples: number;
  count: number;
  files?: string[];
}

export function digest(value: unknown): Buffer {
  return createHash('sha256').update(JSON.stringify(value)).digest();
}

/** Failures by title, each with one example that has been tried as a test of its own. */
export class Findings {
  private readonly groups = new Map<string, Group>();
  private readonly reference = new ModuleEmulator(referenceModule());

  constructor(
    private readonly emulator: Emulator,
    private readonly options: TestOptions & { model?: string },
    private readonly folder?: FindingsFolder,
  ) {}

  get size(): number {
    return this.groups.size;
  }

  wantsExample(title: string): boolean {
    const group = this.groups.get(title);
    return !group || (!group.example.confirmed && group.examples < MAX_EXAMPLES);
  }

  /** A confirmed example is saved at once, so that it outlives a run that is killed. */
  async addExample<Case>(level: Level<Case>, failure: Failure<Case>, caseNumber: number): Promise<void> {
    const { title, status, detail, fatal, subject } = failure;
    const words = title.toLowerCase().replace(/[^a-z0-9]+/g, '-');
    const hash = digest([level.name, subject, this.options.model]).toString('hex', 0, 3);
    const id = `${words.slice(0, ID_CHARACTERS).replace(/-$/, '')}-${hash}`;
    const reproduction = await level.reproduce(failure, id);
    const theirs = await runTest(this.emulator, reproduction.test, this.options);
    const ours = await runTest(this.reference, reproduction.test);
    this.options.signal?.throwIfAborted();

    const confirmed = ours.status === 'pass' && theirs.status !== 'pass' && theirs.status !== 'skip';
    const { listing } = reproduction;
    const quirk = level.usesUnofficial(subject) && ({ milestone: 'quirks' } as const);
    const stderr = fatal?.stderr || undefined;
    const { examples = 0, count = 0 } = this.groups.get(title) ?? {};
    this.groups.set(title, {
      example: {
        id,
        level: level.name,
        status,
        title,
        ...quirk,
        case: caseNumber,
        listing,
        detail,
        stderr,
        confirmed,
      },
      reproduction,
      examples: examples + 1,
      count,
      files: confirmed ? this.folder?.save(reproduction) : undefined,
    });
  }

  count(title: string): void {
    (this.groups.get(title) as Group).count++;
  }

  /** Saves what is not saved yet. Quirks come last, and unconfirmed findings after their like; otherwise the order is that of discovery. */
  finish(): Finding[] {
    return [...this.groups.values()]
      .map(({ example, count, files, reproduction }) => ({
        ...example,
        count,
        files: files ?? this.folder?.save(reproduction) ?? [],
      }))
      .sort((a, b) => milestoneOrder(a) - milestoneOrder(b) || Number(b.confirmed) - Number(a.confirmed));
  }
}

function milestoneOrder({ milestone }: Finding): number {
  return milestone === 'quirks' ? 1 : 0;
}
