import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { InputError } from '../core/input-error.js';
import type { EmulatorEntry } from '../emulators/entry.js';
import { parseSpec } from '../emulators/open.js';
import { messageOf } from '../files/errors.js';
import { isInCodePage, readBytes, readText } from '../files/read.js';
import { linesOf, withoutDebris } from '../files/text.js';
import { PROJECT_FILE, readProject } from './project.js';

/** The headings that each column goes by, the best first, without case, spaces or punctuation. */
const HEADINGS = {
  label: [
    'label',
    'student',
    'name',
    'studentname',
    'fullname',
    'rosteridentifier',
    'identifier',
    'githubusername',
    'username',
    'studentid',
    'id',
  ],
  folder: ['folder', 'directory', 'dir', 'path', 'submission', 'studentrepositoryname'],
  spec: ['emulator', 'command', 'adapter'],
  build: ['build'],
};
type Cells = Partial<Record<keyof typeof HEADINGS, string>>;

interface Row {
  readonly line: number;
  readonly cells: Cells;
}

const SUMMARY = /^((grand )?totals?|sum|average|mean|points possible):?$/i;
const DELIMITERS = [',', ';', '\t', '|'];
const LAST_HEADING_LINE = 50;
const MOST_STUDENTS = 2000;

/**
 * An entry for each row of a class's CSV file. A row with no emulator takes `usual`, or else the one in its folder's
 * project file. What is wrong with one submission is that entry's `problem`, and stops no other.
 */
export function readRoster(
  path: string,
  usual?: EmulatorEntry,
  warn?: (message: string) => void,
): EmulatorEntry[] {
  const bytes = readBytes(path, 'text');
  const rows = readRows(readText(path, 'text', bytes), path);
  const guessed = isInCodePage(bytes) && rows.find(({ cells }) => /[^ -~]/.test(Object.values(cells).join()));
  if (guessed) warn?.(`${path}: line ${guessed.line}: read as Windows-1252; if it is not, save it as UTF-8`);
  if (rows.length === 0) throw new InputError(`${path}: lists no student`);
  if (rows.length > MOST_STUDENTS) throw new InputError(`${path}: lists more than ${MOST_STUDENTS} students`);
  const lines = new Map<string, number>();
  return rows.map(({ line, cells }) => {
    const label = cells.label ?? cells.folder;
    if (label === undefined) throw new InputError(`${path}: line ${line} has neither a name nor a folder`);
    if (lines.has(label))
      throw new InputError(
        `${path}: "${label}" is on lines ${lines.get(label)} and ${line}; give each row its own name`,
      );
    lines.set(label, line);
    return toEntry({ ...cells, label }, dirname(path), usual);
  });
}

function toEntry(cells: Cells & { label: string }, root: string, usual?: EmulatorEntry): EmulatorEntry {
  const { label } = cells;
  const place = (name: string): string => (isAbsolute(name) ? name : join(root, name));
  const listed = cells.folder ?? label;
  // Windows writes backslashes, and macOS may store an accent apart from its letter.
  const spellings = [listed, listed.replaceAll('\\', '/'), listed.normalize('NFD')].map(place);
  const folder = spellings.find((each) => existsSync(each)) ?? spellings[0];
  const spec = cells.spec ?? usual?.spec;
  try {
    if (!existsSync(folder)) throw new InputError(`nothing was handed in: there is no folder ${folder}`);
    const file = join(folder, PROJECT_FILE);
    const own = spec === undefined && existsSync(file) ? readProject(file).emulator : undefined;
    const chosen = spec ?? own?.spec;
    if (chosen === undefined) throw new InputError(`no emulator is named, in the roster or in ${file}`);
    // The reference would give anyone full marks.
    if (parseSpec(chosen).adapter.isOurs && own) throw new InputError(`${file}: names mcycle's own model`);
    return { label, folder, spec: chosen, build: cells.build ?? own?.build };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { label, folder, spec: spec ?? 'none', problem: error.message };
  }
}

function readRows(text: string, path: string): Row[] {
  const lines = linesOf(withoutDebris(text));
  // An export's details, such as `Name,Spring term`, may look like headings too, but like fewer.
  const [best] = lines
    .slice(0, LAST_HEADING_LINE)
    .flatMap((line, start) =>
      DELIMITERS.map((delimiter) => ({ start, delimiter, columns: columnsOf(line.split(delimiter)) })),
    )
    .filter(({ columns }) => columns.some(([field]) => field === 'label' || field === 'folder'))
    .sort((a, b) => b.columns.length - a.columns.length);
  if (!best) throw new InputError(`${path}: has no row of headings; it needs a column "name" or "folder"`);
  const rows: Row[] = [];
  try {
    parse(lines.slice(best.start).join('\n'), {
      delimiter: best.delimiter,
      from_line: 2,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      on_record(record: string[], { lines: number }) {
        const cells = best.columns
          .map(([field, index]) => [field, tidy(record[index] ?? '', field)])
          .filter(([, text]) => text);
        if (cells.length > 0) rows.push({ line: best.start + number, cells: Object.fromEntries(cells) });
        return undefined;
      },
    });
  } catch (error) {
    throw new InputError(`${path}: not valid CSV: ${messageOf(error)}`);
  }
  return rows.filter(({ cells }) => !isSummary(cells, dirname(path)));
}

/** A gradebook's row of totals, unless somebody has handed in work under that name. */
function isSummary({ label, folder, spec }: Cells, root: string): boolean {
  const name = label ?? folder ?? '';
  return SUMMARY.test(name) && !(label && folder) && !spec && !existsSync(join(root, name));
}

function columnsOf(headings: string[]): [field: string, index: number][] {
  const plain = headings.map((heading) =>
    heading
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[^a-z]/g, ''),
  );
  return Object.entries(HEADINGS).flatMap(([field, names]) => {
    const name = names.find((each) => plain.includes(each));
    return name ? [[field, plain.indexOf(name)] as [string, number]] : [];
  });
}

/** Undoes what spreadsheets and their autocorrection do to a cell. */
function tidy(cell: string, field: string): string {
  const text = cell
    .normalize('NFC')
    .replace(/[\u00a0\u202f\n\t]/g, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1');
  return field === 'spec' || field === 'build' ? text.replace(/[“”]/g, '"').replace(/[‘’]/g, "'") : text;
}
