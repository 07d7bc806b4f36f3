import { stringify } from 'csv-stringify/sync';
import type { Results } from '../core/results.js';
import { oneLine } from '../core/text.js';

const COLUMNS = [
  'emulator',
  'emulator_name',
  'emulator_version',
  'suite',
  'test',
  'status',
  'family',
  'subsystem',
  'model',
  'vectors_passed',
  'vectors_total',
  'vector_level',
  'scored',
  'published',
  'reason',
];

/** One row for each emulator and test. */
export function renderCsv(results: Results): string {
  const rows = results.runs.flatMap((run) =>
    run.tests.map((test) => [
      run.emulator,
      run.emulatorName,
      run.emulatorVersion,
      run.suite,
      test.id,
      test.status,
      test.family,
      test.subsystem,
      test.model,
      test.vectors?.passed,
      test.vectors?.total,
      test.vectors?.level,
      run.unscored || test.faulty ? 'no' : 'yes',
      run.published?.date,
      test.reason,
    ]),
  );
  return toCsv(COLUMNS, rows);
}

export function toCsv(columns: string[], rows: unknown[][]): string {
  return stringify(rows, { header: true, columns, quoted_match: /;/, cast: { string: asText } });
}

/**
 * An apostrophe stops a spreadsheet from reading a formula. One that splits rows at semicolons starts a cell
 * after each, and one that trims cells ignores leading spaces, so both cases get it too.
 */
function asText(value: string): string {
  return oneLine(value).replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
}
