import { join } from 'node:path';
import { emulatorOptions } from '../../core/command-line.js';
import type { Results } from '../../core/results.js';
import { writeAtomically } from '../../files/write.js';
import { renderHtml } from '../html/page.js';
import { gradesOf, type Student } from './grades.js';
import { renderOverview } from './overview.js';
import { renderGradesCsv } from './tables.js';

/** An option that names the class or its usual emulator, with its value as `shellWord` wrote it. */
const CLASS_OPTION = / --(?:roster|emulator) (?:'[^']*'|\\'|[^\s'])+/g;

/** Writes the overview to `overview`, and the grades and the students' pages into `folder`. */
export function writeClassReports(results: Results, folder: string, overview: string): void {
  const grades = gradesOf(results);
  writeAtomically(join(folder, 'grades.csv'), renderGradesCsv(grades));
  writeAtomically(overview, renderOverview(results, grades));
  for (const student of grades.students)
    writeAtomically(join(folder, student.page), renderHtml(ownResults(results, student)), { fsync: false });
}

/** Built up from one student's parts, so that nothing of another's can be left in. Commands work in their own folder. */
function ownResults(
  { formatVersion, toolVersion, command, interrupted, diagnoses = [] }: Results,
  { name, runs }: Student,
): Results {
  const [first] = runs;
  const own = emulatorOptions({ emulator: first.spec ?? name });
  return {
    formatVersion,
    toolVersion,
    interrupted,
    command: first.unstarted
      ? undefined
      : command && `${command.split('\n')[0].replace(CLASS_OPTION, '')} ${own}`,
    runs,
    diagnoses: diagnoses
      .filter(({ emulator }) => emulator === name)
      .map((diagnosis) => ({
        ...diagnosis,
        rerun: diagnosis.rerun?.replace(emulatorOptions(first), () => own),
      })),
  };
}
