import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { prepareFolder, writeAtomically } from '../files/write.js';
import { InputError } from '../core/input-error.js';
import { counted } from '../core/text.js';
import { siteFiles } from '../workbench/server.js';
import { referenceFiles } from './html/site.js';
import { Reference } from './reference.js';

/** Tells GitHub Pages to publish the files as they are, and tells us that the folder is ours to overwrite. */
const MARKER = '.nojekyll';

/** Writes the whole site and says where it is. Nothing is ever deleted. */
export async function writeSite(folder: string, resultsFile?: string): Promise<string> {
  if (folder === '') throw new InputError('--out: give the name of a folder');
  const reference = await Reference.load(resultsFile);
  prepareFolder(folder);
  const files = siteFiles(referenceFiles(reference));
  const isOurs = existsSync(join(folder, MARKER)) && existsSync(join(folder, 'reference', 'rules'));
  const taken = isOurs ? undefined : [...files.keys()].find((name) => existsSync(join(folder, name)));
  if (taken !== undefined)
    throw new InputError(`${join(folder, taken)}: would be overwritten; choose another folder with --out`);
  prepareFolder(join(folder, 'reference', 'rules'));
  writeAtomically(join(folder, MARKER), '');
  for (const [name, contents] of files) writeAtomically(join(folder, name), contents, { fsync: false });
  return [
    `Wrote ${counted(files.size, 'file')}.`,
    `Reference: ${join(folder, 'reference', 'index.html')}`,
    `Workbench: ${join(folder, 'index.html')} (it needs a web server, such as GitHub Pages or "mcycle serve")`,
  ].join('\n');
}
