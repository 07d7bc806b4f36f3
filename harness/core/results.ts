import type { Priority } from './milestones.js';

/**
 * The contents of `results.json`, from which every report is rendered. `schemas/results.schema.json` states
 * the same shape. It holds no clock time, so the same run gives the same file.
 */
export interface Results {
  formatVersion: typeof RESULTS_FORMAT_VERSION;
  /** The version of mcycle that measured it. */
  toolVersion?: string;
  /** The shell command that reproduces the whole run: without `--shard`, `--jobs`, `--out` or `--baseline`. */
  command?: string;
  /** Present when the emulators are a class's submissions: the file that listed them, if there was one. */
  roster?: string;
  /** Present when the file holds one part of a run. */
  shard?: Shard;
  /** True when the run was stopped early. Tests that it did not reach are absent or skipped. */
  interrupted?: boolean;
  /** What is wrong with each emulator, in words, and in the order in which to fix it. These lead the report. */
  diagnoses?: Diagnosis[];
  /** One for each emulator and suite. Every shard lists all of them, in the same order, even if empty. */
  runs: Run[];
}

export const RESULTS_FORMAT_VERSION = 1;

/** Part `index` of `count`, counting from 1. */
export interface Shard {
  index: number;
  count: number;
}

export interface Diagnosis {
  /** The `emulator` of the runs that it is about. */
  emulator: string;
  /** A sentence or two. `Backticks` mark code. */
  text: string;
  rules?: string[];
  /** The catalogue's name for the mistake, when the emulator's answers establish it. */
  fault?: string;
  /** Mistakes in the catalogue that fit the failures without being established. */
  suspects?: string[];
  /** The opcodes that go wrong. */
  opcodes?: number[];
  milestone?: string;
  /** The failing checks that it is about, and those that fail as a result. All are in `suite`. */
  suite?: string;
  checks?: string[];
  blocked?: string[];
  /** The shell command that runs `checks` again. */
  rerun?: string;
}

/** One emulator on one suite. */
export interface Run {
  /** Its label, or else the specification given to `--emulator`, such as `libretro:mgba`. It identifies the emulator. */
  emulator: string;
  /** The specification, when `emulator` is a label. */
  spec?: string;
  /** The emulator's working folder. */
  folder?: string;
  /** Why it could not be started. Each of its tests is then a crash or a timeout. */
  unstarted?: string;
  /** What the emulator calls itself. */
  emulatorName?: string;
  emulatorVersion?: string;
  suite: string;
  /** Where the suite comes from, such as `gbdev/GBEmulatorShootout`. */
  suiteRepository?: string;
  suiteCommit?: string;
  /** Why the run counts towards no score, as when the reference runs vectors that it generated itself. */
  unscored?: string;
  /** Present when somebody else measured the run. */
  published?: Publication;
  tests: TestResult[];
}

export interface Publication {
  /** Who published it. */
  source: string;
  /** The day that it was measured, as `YYYY-MM-DD`. */
  date: string;
  url?: string;
}

export const STATUSES = ['pass', 'fail', 'timeout', 'crash', 'skip'] as const;
export type Status = (typeof STATUSES)[number];

/** One test ROM, or one file of vectors. */
export interface TestResult {
  /** Unique within its run. */
  id: string;
  status: Status;
  /** In a shard only: the test's place in the `tests` of the unsharded run, counting from 0. */
  order?: number;
  /** The collection within the suite, such as `blargg`. */
  family?: string;
  /** The part of the hardware under test, such as `cpu`, `timer` or `ppu`. */
  subsystem?: string;
  /** The first stage of writing an emulator at which it should pass, such as `cpu` or `quirks`. */
  milestone?: string;
  model?: string;
  /** Why it did not pass, in one line. Every skip has one. */
  reason?: string;
  /** Longer output, shown as it is in a fixed-width font: serial text, registers. */
  message?: string;
  /** The end of what the emulator wrote to stderr. */
  stderr?: string;
  /** Why the test itself is known to be wrong. It counts towards no score and no exit status. */
  faulty?: string;
  /** Hardware rules that it checks, besides those that list it as evidence. */
  rules?: string[];
  screen?: ScreenResult;
  vectors?: VectorResult;
  check?: CheckResult;
}

/** Kept for one of our own checks that did not pass. */
export interface CheckResult {
  /** What the hardware does. */
  title: string;
  /** What the failure shows, unless something that the check needs failed too. */
  finding?: string;
  /** The ids of all the checks that it relies on. */
  needs: string[];
  /** The failure means that all of its milestone is missing. */
  absent?: boolean;
  /** The part, used by few games, that the failure shows to be missing. */
  rare?: string;
  /** Games rely on it more than on most of its milestone, or hardly at all. */
  priority?: Priority;
  values?: WrongValue[];
  /** The known mistake with which the reference gives the very same values. */
  fault?: string;
  /** Its assembly source. */
  source?: string;
}

export interface WrongValue {
  what: string;
  got: string;
  expected: string;
}

/** The images are PNG files in base64, kept for failures only. */
export interface ScreenResult {
  /** Whether every pixel matched. False on a pass that needed the tolerance. */
  exact?: boolean;
  differingPixels?: number;
  /** What the reference knows the wrong pixels to have in common, as a clause. */
  explanation?: string;
  expected?: string;
  actual?: string;
  difference?: string;
}

/** Final state; that and the cycle count; those and the bus activity of every cycle. */
export const VECTOR_LEVELS = ['state', 'cycles', 'bus'] as const;
export type VectorLevel = (typeof VECTOR_LEVELS)[number];

export interface VectorResult {
  total: number;
  passed: number;
  level: VectorLevel;
  /** When the file holds one instruction: its opcode, with any prefix in the high byte (`0x3e`, `0xcb11`). */
  opcode?: number;
  /** That instruction, such as `LD A,n8`. */
  mnemonic?: string;
  /** The first few failures. */
  failures?: VectorFailureSample[];
  /** What diagnoses are worked out from. */
  evidence?: { cpu: string; findings: Finding[] };
}

/** What one file's vectors showed about one opcode or one situation, such as `interrupt dispatch`. */
export interface Finding {
  subject: number | string;
  /** The faults that could change these vectors. */
  tried?: string[];
  /** The combinations of them (`a+b`, or empty for none) that give exactly the emulator's answers. */
  fits?: string[];
  failed?: number;
  /** The vectors that `when` counts among: all the failures, and the passes but for any beyond a limit. */
  examined?: number;
  state?: Symptom;
  timing?: Symptom;
}

export interface Symptom {
  failed: number;
  /** What was wrong, how often, and what was true of the wrong value every time. */
  fields: { name: string; count: number; how: string[] }[];
  /** The conditions that every failure met, with the number of vectors that met each. */
  when: Record<string, number>;
}

export interface VectorFailureSample {
  name: string;
  /** The whole explanation, shown as it is in a fixed-width font. */
  message: string;
}

/** A test's result before it is given its id and labels. */
export type Verdict = Omit<TestResult, 'id'>;
