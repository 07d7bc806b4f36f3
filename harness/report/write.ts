import { join } from 'node:path';
import { prepareFile, writeAtomically } from '../files/write.js';
import { InputError } from '../core/input-error.js';
import { renderBadge } from './badge.js';
import { renderBaseline, type BaselineComparison } from './baseline.js';
import { renderClassMarkdown } from './class/tables.js';
import { writeClassReports } from './class/write.js';
import { renderCsv } from './csv.js';
import { renderHtml } from './html/page.js';
import { renderJunit, type Durations } from './junit.js';
import { renderMarkdown } from './markdown.js';
import { RESULTS_FILE } from './read.js';
import type { Results } from '../core/results.js';

export const REPORT_FILES = {
  results: RESULTS_FILE,
  html: 'report.html',
  markdown: 'report.md',
  csv: 'results.csv',
  junit: 'junit.xml',
  badge: 'badge.svg',
} as const;

/** The path of each file written. */
export type ReportPaths = Record<keyof typeof REPORT_FILES, string>;

export interface ReportOptions {
  /** Shown at the top of the page and of the Markdown. */
  comparison?: BaselineComparison;
  /** For JUnit's `time`, which is otherwise 0. */
  durations?: Durations;
}

/** Writes every format into `folder`, replacing each file in one step. */
export function writeReports(
  results: Results,
  folder: string,
  { comparison, durations }: ReportOptions = {},
): ReportPaths {
  const entries = Object.entries(REPORT_FILES).map(([format, name]) => [format, join(folder, name)]);
  const paths = Object.fromEntries(entries) as ReportPaths;
  // The measurements are saved first, whatever becomes of the rest.
  writeAtomically(paths.results, `${JSON.stringify(results, undefined, 2)}\n`);
  Object.values(paths).forEach(prepareFile);
  const isClass = results.roster !== undefined;
  if (isClass) writeClassReports(results, folder, paths.html);
  else writeAtomically(paths.html, renderHtml(results, { comparison }));
  writeAtomically(
    paths.markdown,
    isClass ? renderClassMarkdown(results) : renderMarkdown(results, comparison),
  );
  writeAtomically(paths.csv, renderCsv(results));
  writeAtomically(paths.junit, renderJunit(results, durations));
  writeAtomically(paths.badge, renderBadge(results));
  return paths;
}

/** @throws InputError for a partial run, whose missing tests could then break unnoticed. */
export function writeBaseline(results: Results, path: string): void {
  if (results.shard || results.interrupted)
    throw new InputError(
      `${path}: not written, because a baseline needs a whole run and this one is partial`,
    );
  writeAtomically(path, renderBaseline(results));
}
