import { readFileSync } from 'node:fs';
import { packagePath } from '../../files/package.js';
import type { SiteFiles } from '../../workbench/server.js';
import { INSTRUCTION_SETS } from '../../consoles/facets/instructions.js';
import { searchItem } from '../lookup.js';
import type { Reference } from '../reference.js';
import { HOME } from '../addresses.js';
import { REGISTERS } from '../registers.js';
import { SUBSYSTEMS } from '../rules/subsystems.js';
import { sourcePage } from './code.js';
import { guidePage } from './guide.js';
import { homePage } from './home.js';
import { gridPage, instructionPage } from './instruction-pages.js';
import { movedPages } from './moved.js';
import { renderPage } from './page.js';
import { registerIndexPage, registerPage } from './register-pages.js';
import { rulePage } from './rule-page.js';

/** The files of the site's reference/ folder. The same package and results always give the same bytes. */
export function referenceFiles(reference: Reference): SiteFiles {
  const sets = INSTRUCTION_SETS.map((set) => ({
    set,
    entries: set.opcodes.map((opcode) => reference.instruction(set, opcode)),
  }));
  const instructions = sets.flatMap(({ entries }) => entries);
  const rules = SUBSYSTEMS.flatMap((subsystem) =>
    subsystem.rules.map((rule) => ({ subsystem, entry: reference.rule(rule) })),
  );
  const registers = REGISTERS.map((register) => reference.register(register));
  const citation = reference.cite(HOME);
  const pages = [
    homePage(rules.map(({ entry }) => entry)),
    guidePage(reference.model),
    ...rules.map(({ entry, subsystem }) => rulePage(entry, subsystem, instructions)),
    registerIndexPage(registers),
    ...registers.map(registerPage),
    ...sets.flatMap(({ set, entries }) => [
      gridPage(set, entries),
      ...entries.map((entry) => instructionPage(entry, set, entries)),
    ]),
    ...reference.model.map(sourcePage),
    ...movedPages(),
  ];
  const index = [
    ...rules.map(({ entry }) => entry),
    ...REGISTERS,
    ...INSTRUCTION_SETS.flatMap((set) => set.opcodes.map((opcode) => ({ set, opcode }))),
  ].map(searchItem);
  return new Map([
    ...pages.map((page) => [page.address, renderPage(page, citation)] as const),
    // The build bundles ../browser into these two.
    ...['page.css', 'page.js'].map(
      (name) =>
        [
          `assets/${name}`,
          readFileSync(packagePath('dist', 'harness', 'reference', 'browser', name), 'utf8'),
        ] as const,
    ),
    // A script, because a page opened from a file may not fetch data.
    ['assets/search-index.js', `window.searchIndex = ${JSON.stringify(index)};\n`],
  ]);
}
