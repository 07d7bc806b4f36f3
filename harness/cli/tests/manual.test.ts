import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { packagePath } from '../../files/package.js';

const MANUAL = readdirSync(packagePath('docs')).flatMap((name) =>
  name.endsWith('.md') ? `docs/${name}` : [],
);

const proseOf = (page) => readFileSync(packagePath(page), 'utf8').replace(/^```[^]*?^```/gm, '');

/** As GitHub makes them. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it('every link in the manual leads somewhere', () => {
  const broken = ['README.md', 'CONTRIBUTING.md', ...MANUAL].flatMap((page) =>
    [
      ...proseOf(page)
        .replace(/`[^`\n]*`/g, 'code')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(packagePath(target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

it('the README leads to every page', () => {
  expect(MANUAL.filter((page) => !proseOf('README.md').includes(`(${page})`))).toEqual([]);
});
