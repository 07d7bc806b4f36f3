import { request, type RequestOptions } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { serveWorkbench, type ServeOptions } from '../server.js';

async function serve(options?: ServeOptions) {
  const server = await serveWorkbench(options);
  onTestFinished(() => server.close());
  // Unlike fetch, this sends the path as it is written.
  const ask = (path: string, more: RequestOptions = {}) =>
    new Promise<{ status?: number; type?: string; location?: string; body: string }>((resolve, reject) => {
      request(server.url, { path, ...more }, async (response) => {
        const { statusCode: status, headers } = response;
        resolve({
          status,
          type: headers['content-type'],
          location: headers.location,
          body: (await response.toArray()).join(''),
        });
      })
        .on('error', reject)
        .end();
    });
  return { url: server.url, ask };
}

it('serves the workbench on the loopback interface, with relative addresses', async () => {
  const { url, ask } = await serve();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const { body } = await ask('/?query');
  expect(body).not.toContain('data-reference');
  const script = /src="\.(\/assets\/[^"]+)"/.exec(body)![1];
  expect(await ask(script)).toMatchObject({ status: 200, type: 'text/javascript; charset=utf-8' });
});

it('serves nothing but its own files, to none but its own address', async () => {
  const { ask } = await serve();
  for (const path of [
    '/../server.js',
    '/%2e%2e/server.js',
    '/assets/..%2f..%2fserver.js',
    '/package.json',
    '/assets/',
    '/reference/',
  ]) {
    expect((await ask(path)).status, path).toBe(404);
  }
  expect((await ask('/%')).status).toBe(400);
  expect((await ask('/', { method: 'POST' })).status).toBe(405);
  expect((await ask('/', { headers: { host: 'elsewhere.invalid' } })).status).toBe(403);
});

it('serves generated pages under /reference/, and links to them', async () => {
  const { ask } = await serve({
    reference: new Map([
      ['index.html', 'Rules'],
      ['rules/halt.bug/index.html', 'HALT'],
    ]),
  });
  expect((await ask('/')).body).toContain('data-reference="reference/"');
  expect(await ask('/reference')).toMatchObject({ status: 302, location: '/reference/' });
  expect(await ask('/reference/rules/halt.bug/')).toMatchObject({
    body: 'HALT',
    type: 'text/html; charset=utf-8',
  });
});

it('says so when its port is taken', async () => {
  const port = Number(new URL((await serve()).url).port);
  await expect(serveWorkbench({ port })).rejects.toThrow(`port ${port}: address already in use`);
});
