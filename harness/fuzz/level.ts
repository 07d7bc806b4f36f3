import type { Arbitrary } from 'fast-check';
import type { Sentence } from '../diagnosis/index.js';
import type { EmulatorFailure } from '../emulators/emulator.js';
import type { Test } from '../suites/suite.js';

/** One way of asking an emulator and the reference the same question. A `Case` is plain data. */
export interface Level<Case> {
  /** As `--only` has it. */
  readonly name: string;
  /** How many cases it is given in each round, so that the levels share the time about evenly. */
  readonly share: number;
  readonly cases: Arbitrary<Case>;
  /** An entry for each case, undefined where the two agree. It stops after a case that killed the emulator. */
  check(cases: readonly Case[]): Promise<(Failure<Case> | undefined)[]>;
  /** Takes note of a generated case that passed, or of a failure cut down, as evidence for `diagnose`. */
  witness?(subject: Case): void;
  diagnose?(): Sentence[];
  /** Names for what a case does, without its values. */
  parts(subject: Case): string[];
  usesUnofficial(subject: Case): boolean;
  /** Cases that do less, the shortest first. */
  cuts(subject: Case): Case[];
  /** Cases that do the same with plainer values. */
  simplifications(subject: Case): Case[];
  /** Makes a test that stands alone. Its files are named after `id`. */
  reproduce(failure: Failure<Case>, id: string): Promise<Reproduction>;
}

export interface Failure<Case> {
  readonly subject: Case;
  readonly status: 'fail' | 'crash' | 'timeout';
  /** What is wrong and after what, without values. Failures that share it once cut down are one finding. */
  readonly title: string;
  /** What was expected and what came. */
  readonly detail: string;
  /** The emulator died or hung, so every repeat costs a restart or a timeout. */
  readonly fatal?: EmulatorFailure;
}

export interface Reproduction {
  /** The instructions that matter, as assembly. */
  readonly listing: readonly string[];
  /** By path, relative to the output folder. */
  readonly files: Readonly<Record<string, string | Uint8Array>>;
  /** The test, with its files in memory. */
  readonly test: Test;
}
