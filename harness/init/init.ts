import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { ADAPTER_GUIDES } from '../consoles/facets/adapter.js';
import { targetNamed } from '../consoles/facets/assembler.js';
import { consoleOfModel } from '../consoles/index.js';
import type { AdapterGuide } from '../core/facets/adapter.js';
import { InputError } from '../core/input-error.js';
import { suggest } from '../core/suggest.js';
import { packagePath } from '../files/package.js';
import { readText } from '../files/read.js';
import { writeAtomically } from '../files/write.js';
import { PROJECT_FILE, PROJECT_FORMAT_VERSION } from '../suites/project.js';
import { languageNamed } from './languages.js';

const SCHEMA_FILE = '.mcycle/project.schema.json';

/** Writes an adapter and a project file into `folder`, and returns their paths. It replaces neither. */
export function initProject(
  languageName: string,
  folder: string,
  consoleName?: string,
): { adapter: string; project: string } {
  const plain = languageNamed(languageName);
  const { inProject } = plain;
  const { template, file, build, emulator, watch } =
    inProject && existsSync(join(folder, inProject.marker)) ? { ...plain, ...inProject } : plain;
  const guide = guideNamed(consoleName);
  const paths = { adapter: join(folder, file), project: join(folder, PROJECT_FILE) };
  const taken = Object.values(paths).find((path) => existsSync(path));
  if (taken) throw new InputError(`${taken}: exists already, so nothing was written; move it away first`);

  const name =
    basename(resolve(folder))
      .replace(/[^\w .-]/g, '')
      .trim() || 'Mine';
  writeAtomically(
    paths.adapter,
    fillTemplate(readText(packagePath('examples', 'init', `${template}.template`)), guide, name),
  );
  // A copy, so that an editor finds it on every machine that has the project.
  writeAtomically(join(folder, SCHEMA_FILE), readText(packagePath('schemas', 'project.schema.json')));
  const project = {
    $schema: SCHEMA_FILE,
    formatVersion: PROJECT_FORMAT_VERSION,
    build,
    emulator,
    suites: guide.suites,
    baseline: 'mcycle-baseline.json',
    watch,
  };
  writeAtomically(paths.project, `${JSON.stringify(project, undefined, 2)}\n`);
  return paths;
}

function guideNamed(name = ADAPTER_GUIDES[0].console): AdapterGuide {
  const plain = name.toLowerCase().replace(/[ -]/g, '');
  const guide = ADAPTER_GUIDES.find((each) => each.console === plain);
  if (guide) return guide;
  throw new InputError(
    `unknown console "${name}": ${suggest(
      plain,
      ADAPTER_GUIDES.map((each) => each.console),
    )}`,
  );
}

/** `@NAME@` is a value. A line that starts with `@serial` or `@reset` is only for a console that has that. */
function fillTemplate(template: string, guide: AdapterGuide, name: string): string {
  const { model } = targetNamed(guide.console);
  const system = consoleOfModel(model);
  const [cpu] = system.cpus;
  const quoted = (names: readonly string[]): string => names.map((each) => `"${each}"`).join(', ');
  const registers = cpu.registers.filter(({ optional, address }) => !optional && address === undefined);
  const values: Record<string, string | number> = {
    NAME: name,
    CONSOLE: system.name,
    MODEL: model,
    MODELS: system.models.join(', '),
    WIDTH: system.screen.width,
    HEIGHT: system.screen.height,
    BUTTONS: quoted(system.buttons),
    CPU: cpu.name,
    REGISTERS: quoted(registers.map((register) => register.name)),
    FRAME: guide.frame,
    CYCLES: `${system.cycleName}s`,
    COLOURS: guide.colours,
    BYTES: guide.bytes,
  };
  const text = system.models.length > 1 ? template : template.replace(/\n\S+ Add any.*| +\S+ Add any.*/g, '');
  return text
    .replace(/^@(serial|reset) ?(.*\n)/gm, (_, port, line) => (guide.ports.includes(port) ? line : ''))
    .replace(/@([A-Z]+)@/g, (_, key) => String(values[key]));
}
