import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { VERSION } from '../files/package.js';
import { prepareFolder, writeAtomically } from '../files/write.js';
import { InputError } from '../core/input-error.js';
import { counted } from '../core/text.js';
import { siteFiles } from '../workbench/server.js';
import { referenceFiles } from './html/site.js';
import { Reference } from './reference.js';

/** Tells GitHub Pages to publish the files as they are, and tells us that the folder is ours to overwrite. */
const MARKER = '.nojekyll';

export interface SiteOptions {
  readonly results?: string;
  /** Where the folder will be published. */
  readonly baseUrl?: string;
}

/**
 * Writes the whole site and says where it is. With a base URL, citations point to a second copy in a folder
 * named for this version. Nothing is ever deleted, so later versions leave that copy as it is.
 */
export async function writeSite(folder: string, { results, baseUrl }: SiteOptions = {}): Promise<string> {
  if (folder === '') throw new InputError('--out: give the name of a folder');
  const url = baseUrl === undefined ? undefined : `${folderUrl(baseUrl)}v${VERSION}/reference/`;
  const reference = await Reference.load(results, url);
  prepareFolder(folder);
  const latest = [...siteFiles(referenceFiles(reference))];
  const kept = url ? latest.map(([name, contents]) => [`v${VERSION}/${name}`, contents] as const) : [];
  const files = new Map([...latest, ...kept]);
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
    ...(url ? [`Citations point to ${url}`] : []),
  ].join('\n');
}

function folderUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== url.origin + url.pathname)
    throw new InputError(
      `--base-url: "${text}" is not the address of a folder, such as https://example.org/mcycle/`,
    );
  return url.href.replace(/\/*$/, '/');
}
