import type { ScreenResult, TestResult } from '../../core/results.js';

/** What the page hands to its script, as JSON, to draw the matrix of tests and their details. */
export interface MatrixData {
  /** The measured emulators come first. */
  columns: Column[];
  rows: Row[];
  /** Each distinct PNG once, in base64. */
  images: string[];
}

export interface Column {
  label: string;
  version?: string;
  /** The date, when the column was published rather than measured. */
  published?: string;
}

export interface Row extends Pick<TestResult, 'id' | 'family' | 'subsystem' | 'model'> {
  suite: string;
  mnemonic?: string;
  /** Ids of the hardware rules behind its failures. The page holds the statement of each. */
  rules?: string[];
  /** One for each column; null where that emulator has no result. */
  cells: (Cell | null)[];
}

export const SCREENS = ['expected', 'actual', 'difference'] as const;

export interface Cell extends Pick<TestResult, 'status' | 'reason' | 'message' | 'stderr' | 'vectors'> {
  /** The images are indices into `MatrixData.images`. */
  screen?: Pick<ScreenResult, 'exact' | 'differingPixels'> &
    Partial<Record<(typeof SCREENS)[number], number>>;
}
