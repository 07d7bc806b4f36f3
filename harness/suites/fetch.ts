import { existsSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { checkHash, hashLike, type PinnedFile } from '../files/pinned.js';
import { readBytes } from '../files/read.js';
import { prepareFolder, writeAtomically } from '../files/write.js';
import { InputError } from '../core/input-error.js';
import { temporaryFolder, type TemporaryFolder } from '../files/shutdown.js';
import { fetchedMarker, sourceFolder } from './cache.js';
import { builtInSuites, findSuites, PUBLISHED_MANIFEST } from './catalogue.js';
import { findRepositories, git, GitError, hasCommit, readBlobs } from './git.js';
import { readManifest } from './manifest.js';
import { filesOf, type Suite, type SuiteSource } from './suite.js';

export interface FetchOptions {
  /** Names, families or manifests. By default, every public suite and the Shootout's published results. */
  readonly suites?: readonly string[];
  /** Take the commits from the git repositories in this folder, not from the network. */
  readonly from?: string;
  readonly onDownload?: (source: SuiteSource) => void;
  readonly onFetched?: (suite: FetchedSuite) => void;
}

export interface FetchedSuite {
  readonly name: string;
  readonly folder?: string;
  /** How many of its files are in the cache, and how many of those this fetch put there. */
  readonly files: number;
  readonly added: number;
  /** Files that the repository lacks. Their tests are skipped. */
  readonly missing: readonly string[];
  /** Why it could not be fetched. */
  readonly error?: string;
}

/** Files read from git at once: few enough to keep memory small. */
const BATCH = 64;

/** Fills the cache, checking every file against its pinned hash. One suite's failure does not stop the rest. */
export async function fetchSuites(options: FetchOptions = {}): Promise<FetchedSuite[]> {
  const suites = options.suites?.length
    ? await findSuites(options.suites, { whole: true })
    : [...(await builtInSuites()).filter((suite) => suite.source), readManifest(PUBLISHED_MANIFEST)];
  const repositories = new Repositories(options);
  const fetched: FetchedSuite[] = [];
  try {
    for (const suite of suites) {
      const outcome = await fetchSuite(suite, repositories).catch((error: unknown) => {
        if (!(error instanceof InputError || error instanceof GitError)) throw error;
        return { name: suite.name, files: 0, added: 0, missing: [], error: error.message };
      });
      fetched.push(outcome);
      options.onFetched?.(outcome);
    }
  } finally {
    repositories.close();
  }
  return fetched;
}

async function fetchSuite(
  { name, source, tests, extraFiles = [] }: Suite,
  repositories: Repositories,
): Promise<FetchedSuite> {
  if (!source) return { name, files: 0, added: 0, missing: [] };
  const folder = sourceFolder(source);
  const pathInRepository = (file: PinnedFile): string => relative(folder, file.path).replaceAll(sep, '/');
  const files = [
    ...new Map([...tests.flatMap(filesOf), ...extraFiles].map((file) => [file.path, file])).values(),
  ];
  const wanted = new Set(files.filter((file) => !isWhole(file)));
  const wantedCount = wanted.size;
  if (wanted.size > 0) {
    prepareFolder(folder);
    for (const directory of await repositories.holding(source)) {
      const remaining = [...wanted];
      for (let start = 0; start < remaining.length; start += BATCH) {
        const batch = remaining.slice(start, start + BATCH);
        const blobs = await readBlobs(directory, source.commit, batch.map(pathInRepository));
        batch.forEach((file, i) => {
          const bytes = blobs[i];
          if (!bytes) return;
          checkHash({ path: `${source.repository}: ${pathInRepository(file)}`, hash: file.hash }, bytes);
          // No fsync: a file torn by a power cut fails its hash, and is fetched again.
          writeAtomically(file.path, bytes, { fsync: false });
          wanted.delete(file);
        });
      }
    }
  }
  if (wanted.size === files.length)
    throw new InputError(`${source.repository}: has none of the suite's files`);
  writeAtomically(fetchedMarker(name, source), '');
  const missing = [...wanted].map(pathInRepository);
  return { name, folder, files: files.length - missing.length, added: wantedCount - missing.length, missing };
}

function isWhole({ path, hash }: PinnedFile): boolean {
  return existsSync(path) && (!hash || hashLike(hash, readBytes(path, 'vector file')) === hash);
}

/** Finds a commit in local repositories, or downloads it once into a temporary one. */
class Repositories {
  private readonly local?: string[];
  private readonly downloads = new Map<string, Promise<string>>();
  private readonly folders: TemporaryFolder[] = [];

  constructor(private readonly options: FetchOptions) {
    if (options.from === undefined) return;
    this.local = findRepositories(options.from);
    if (this.local.length === 0)
      throw new InputError(`${options.from}: holds no git repository within two levels`);
  }

  async holding(source: SuiteSource): Promise<string[]> {
    const { repository, commit } = source;
    if (!this.local) {
      const download = this.downloads.get(commit) ?? this.download(source);
      this.downloads.set(commit, download);
      return [await download];
    }
    const holders: string[] = [];
    for (const directory of this.local) if (await hasCommit(directory, commit)) holders.push(directory);
    if (holders.length > 0) return holders;
    throw new InputError(`${this.options.from}: no repository here has commit ${commit} of ${repository}`);
  }

  close(): void {
    for (const folder of this.folders) folder.remove();
  }

  private async download(source: SuiteSource): Promise<string> {
    const { repository, commit } = source;
    const url = /^\w[\w-]*\/[\w.-]+$/.test(repository) ? `https://github.com/${repository}.git` : repository;
    const folder = temporaryFolder();
    this.folders.push(folder);
    this.options.onDownload?.(source);
    try {
      await git(folder.path, ['init', '--quiet', '--bare']);
      await git(folder.path, ['fetch', '--quiet', '--no-tags', '--depth=1', '--', url, commit]);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      throw new InputError(`${url}: download failed: ${error.message} (with no network, use --from DIR)`);
    }
    return folder.path;
  }
}
