import { existsSync } from 'node:fs';
import type { Rule } from '../../../specs/rules/index.js';
import type { BundledRom } from '../../assembler/bundled-roms.js';
import { packagePath } from '../../files/package.js';
import { InputError } from '../../core/input-error.js';
import { readResults } from '../../report/read.js';
import type { Results, Status, TestResult } from '../../core/results.js';
import { ruleFinder } from '../../diagnosis/rule-links.js';
import { builtInSuites } from '../../suites/catalogue.js';
import { isVectorTest, type Suite, type Test } from '../../suites/suite.js';
import { opcodeText, type InstructionSet } from '../../core/facets/instructions.js';

/** A test, and how the model last did on it. */
export interface TestRecord {
  readonly suite: string;
  readonly id: string;
  /** Where the suite is published. */
  readonly url?: string;
  /** Absent when the results do not hold this test. */
  readonly status?: Status;
  readonly reason?: string;
  readonly vectors?: { readonly passed: number; readonly total: number };
}

const BASELINE = packagePath('reports', 'baseline.json');

/** The built-in suites joined with one file of results. */
export class Evidence {
  /** The version of mcycle that measured the results. */
  readonly version: string | undefined;
  private readonly outcomes = new Map<string, TestResult>();

  constructor(
    private readonly suites: readonly Suite[],
    results: Results | undefined,
  ) {
    this.version = results?.toolVersion;
    for (const { emulator, published, suite, tests } of results?.runs ?? [])
      if (emulator === 'reference' && !published)
        for (const test of tests) this.outcomes.set(`${suite}/${test.id}`, test);
  }

  /** By default, with the results that the package ships. */
  static async load(resultsFile?: string): Promise<Evidence> {
    const file = resultsFile ?? (existsSync(BASELINE) ? BASELINE : undefined);
    const evidence = new Evidence(await builtInSuites(), file === undefined ? undefined : readResults(file));
    if (resultsFile !== undefined && evidence.outcomes.size === 0)
      throw new InputError(`${resultsFile}: holds no results of the reference model`);
    return evidence;
  }

  /** The public tests that the rule names. */
  testsOf(rule: Rule): TestRecord[] {
    if (rule.evidence.length === 0) return [];
    const find = ruleFinder([rule]);
    return this.records(({ name }, { id }) => find(name, { id, status: 'skip' }).length > 0);
  }

  vectorsOf({ vectorSuites }: InstructionSet, opcode: number): TestRecord[] {
    const name = opcodeText(opcode).toLowerCase();
    return this.records(
      (suite, test) => test.id === name && isVectorTest(test) && vectorSuites.test(suite.name),
    );
  }

  statusOf({ id, model }: BundledRom): Status | undefined {
    const isTheRom = (test: Test): boolean => test.id === id && !isVectorTest(test) && test.model === model;
    const suite = this.suites.find(({ source, tests }) => !source && tests.some(isTheRom));
    return suite && this.outcomes.get(`${suite.name}/${id}`)?.status;
  }

  private records(wanted: (suite: Suite, test: Test) => boolean): TestRecord[] {
    return this.suites.flatMap((suite) => {
      if (!suite.source) return [];
      const { repository, commit } = suite.source;
      const url = /^[\w.-]+\/[\w.-]+$/.test(repository)
        ? `https://github.com/${repository}/tree/${commit}`
        : undefined;
      return suite.tests
        .filter((test) => wanted(suite, test))
        .map(({ id }) => {
          const { status, reason, vectors } = this.outcomes.get(`${suite.name}/${id}`) ?? {};
          const counts = vectors && { passed: vectors.passed, total: vectors.total };
          return { suite: suite.name, id, url, status, reason, vectors: counts };
        });
    });
  }
}
