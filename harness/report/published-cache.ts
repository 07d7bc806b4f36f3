import { InputError } from '../core/input-error.js';
import { PUBLISHED_MANIFEST } from '../suites/catalogue.js';
import { fetchSuites, type FetchOptions } from '../suites/fetch.js';
import { readManifest } from '../suites/manifest.js';

/** Checks the cached copy of the Shootout's published results, and fetches whatever is missing or damaged. */
export async function fetchPublished(
  options: Pick<FetchOptions, 'from' | 'onDownload'> = {},
): Promise<{ folder: string; commit?: string }> {
  const [{ folder, missing, error }] = await fetchSuites({ ...options, suites: [PUBLISHED_MANIFEST] });
  if (folder === undefined || missing.length > 0)
    throw new InputError(`published results: ${error ?? `the repository lacks ${missing.join(', ')}`}`);
  return { folder, commit: readManifest(PUBLISHED_MANIFEST).source?.commit };
}
