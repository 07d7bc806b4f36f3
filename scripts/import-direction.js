import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folders of harness/. Each may import only those before it, so there can be no cycle. */
// prettier-ignore
const ORDER = [
  'core', 'consoles',
  'files', 'assembler', 'vectors', 'emulators', 'pictures', 'checks', 'diagnosis', 'suites', 'report',
  'table', 'run', 'trace', 'debugger', 'bench', 'fuzz', 'init', 'workbench', 'reference',
  'index.ts', 'cli',
];
/** The same within harness/consoles. The NES builds on the bare 6502; the rest is the registry. */
const CONSOLES = ['bare6502', 'nes', 'gameboy'];
/** What any file may take from the model. Of its index, only types. */
const NEUTRAL_MODEL = ['bits.js', 'errors.js', 'snapshot.js'];

const ROOT = resolve(dirname(fileURLToPath(import.meta.url)), '..');

/** Why the file `from` may not import `to`, if it may not. Both are paths from the root, in parts. */
function objection(from, to, typesOnly) {
  const [, folder, part] = from;
  if (to.includes('tests')) return 'the product does not import its tests';
  if (to[0] === 'model') {
    const isNeutral = NEUTRAL_MODEL.includes(to[1]) || (to[1] === 'index.js' && typesOnly);
    return isNeutral || folder === 'consoles' ? undefined : "only harness/consoles imports a console's model";
  }
  if (to[0] !== 'harness') return undefined;
  const target = to[1].replace(/\.js$/, '.ts');
  const unknown = [folder, target].find((name) => !ORDER.includes(name));
  if (unknown) return `give harness/${unknown} a place in scripts/import-direction.js`;
  if (ORDER.indexOf(target) > ORDER.indexOf(folder))
    return `${folder} comes before ${target}, and may not import it`;
  if (target !== 'consoles') return undefined;
  if (folder !== 'consoles')
    return CONSOLES.includes(to[2]) ? 'a feature reaches a console through the registry' : undefined;
  const rank = (name) =>
    CONSOLES.includes(name) ? CONSOLES.indexOf(name) : CONSOLES.length + (name === 'facets');
  return rank(to[2]) > rank(part)
    ? `consoles/${part} comes before consoles/${to[2]}, and may not import it`
    : undefined;
}

/** An ESLint rule for the direction `cli → features → consoles → core`. */
export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const parts = (path) => relative(ROOT, path).split(sep);
    function check({ source, importKind, exportKind }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const to = parts(resolve(dirname(context.filename), source.value));
      const message = objection(parts(context.filename), to, (importKind ?? exportKind) === 'type');
      if (message) context.report({ node: source, message });
    }
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
