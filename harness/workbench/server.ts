import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { systemCause } from '../files/errors.js';
import { InputError } from '../core/input-error.js';
import { withReferenceLink, workbenchFolder } from './index.js';

/** Contents by relative path, with forward slashes: `rules/halt.bug.html`. */
export type SiteFiles = ReadonlyMap<string, string | Uint8Array>;

export interface ServeOptions {
  /** 0, the default, takes any free port. */
  readonly port?: number;
  /** Generated pages, served under /reference/. A function is called when the first is asked for. */
  readonly reference?: SiteFiles | (() => SiteFiles);
}

export interface WorkbenchServer {
  readonly url: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/** The whole site: the workbench at the top and, if given, the reference pages in `reference/`. */
export function siteFiles(reference?: SiteFiles): SiteFiles {
  const folder = workbenchFolder();
  const index = join(folder, 'index.html');
  if (!existsSync(index)) throw new InputError(`${folder}: the workbench is not built; run "npm run build"`);
  const files = new Map<string, string | Uint8Array>();
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const path = join(folder, name);
    if (statSync(path).isFile()) files.set(name.replaceAll('\\', '/'), readFileSync(path));
  }
  if (reference) files.set('index.html', withReferenceLink(readFileSync(index, 'utf8')));
  for (const [name, contents] of reference ?? []) files.set(`reference/${name}`, contents);
  return files;
}

/** Serves the site on the loopback interface. Its files are in memory, so no address leads to the disk. */
export async function serveWorkbench({ port = 0, reference }: ServeOptions = {}): Promise<WorkbenchServer> {
  let generate = typeof reference === 'function' ? reference : undefined;
  let files = siteFiles(typeof reference === 'function' ? new Map() : reference);
  const filesFor = (path: string): SiteFiles => {
    if (generate && path.startsWith('/reference')) [files, generate] = [siteFiles(generate()), undefined];
    return files;
  };
  const server = createServer((request, response) => answer(filesFor, request, response));
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error) => {
      const message = `port ${port}: ${systemCause(error) ?? error.message}; choose another with --port`;
      reject(new InputError(message, { cause: error }));
    });
    server.listen(port, LOOPBACK, resolve);
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

function answer(
  filesFor: (path: string) => SiteFiles,
  { method, url = '/', headers }: IncomingMessage,
  response: ServerResponse,
): void {
  const send = (status: number, body: string | Uint8Array, extra: Record<string, string> = {}): void => {
    response.writeHead(status, {
      'Content-Type': 'text/plain; charset=utf-8',
      'Content-Length': Buffer.byteLength(body),
      'Cache-Control': 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      ...extra,
    });
    response.end(body);
  };
  // Another site could otherwise point its own name at this address and read the pages.
  if (!OWN_HOST.test(headers.host ?? '')) return send(403, 'Use 127.0.0.1 or localhost.\n');
  if (method !== 'GET' && method !== 'HEAD')
    return send(405, 'Nothing here can be changed.\n', { Allow: 'GET, HEAD' });
  const path = decodePath(url);
  if (path === undefined) return send(400, 'The address is malformed.\n');
  const files = filesFor(path);
  const name = path.slice(1) + (path.endsWith('/') ? 'index.html' : '');
  const body = files.get(name);
  if (body !== undefined)
    return send(
      200,
      body,
      Object.hasOwn(TYPES, extname(name)) ? { 'Content-Type': TYPES[extname(name)] } : {},
    );
  if (files.has(`${name}/index.html`)) return send(302, '', { Location: encodeURI(`/${name}/`) });
  return send(404, 'Not found.\n');
}

function decodePath(url: string): string | undefined {
  try {
    return decodeURIComponent(url.split('?')[0]);
  } catch {
    return undefined;
  }
}
