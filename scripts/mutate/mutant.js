import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';
import ts from 'typescript';

/** Far more turns than all the model's loops take in a frame, so that only an endless loop gets there. */
const TURNS_A_FRAME = 20_000_000;
/** A mutated size can ask for gigabytes, which counts as a crash. The largest cartridge has 8 MiB. */
const MOST_BYTES = 512 * 1024 * 1024;
const COPIES_KEPT = 4;

function applyEdits(source, edits) {
  const apply = (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end);
  return edits.sort((a, b) => b.start - a.start).reduce(apply, source);
}

/** Makes endless loops and vast arrays throw. */
function guard(source) {
  const edits = [];
  const visit = (node) => {
    const isWhile = ts.isWhileStatement(node) || ts.isDoStatement(node);
    const start = (isWhile ? node.expression : ts.isForStatement(node) ? node.condition : null)?.getStart();
    if (start) edits.push({ start, end: start, text: '$turn(), ' });
    const size = ts.isNewExpression(node) && /\dArray$/.test(node.expression.getText()) && node.arguments[0];
    if (size) {
      edits.push({ start: size.getStart(), end: size.getStart(), text: '$size(' });
      edits.push({ start: size.end, end: size.end, text: ')' });
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('model.ts', source, ts.ScriptTarget.ES2022, true));
  return applyEdits(source, edits);
}

function checkSize(size) {
  if (typeof size === 'number' && size > MOST_BYTES) throw new Error('out of memory');
  return size;
}

/** The reference, with each mutation behind a switch, as the body of a function. */
async function bundle(mutations) {
  const load = ({ path }) => {
    const edits = mutations
      .filter(({ file }) => file === relative('.', path))
      .map(({ start, end, index, old, text }) => {
        return { start, end, text: `($reached[${index}] = 1, $on[${index}] ? (${text}) : (${old}))` };
      });
    return { contents: guard(applyEdits(readFileSync(path, 'utf8'), edits)), loader: 'ts' };
  };
  const { outputFiles } = await build({
    ...{ entryPoints: ['harness/emulators/reference.ts'], bundle: true, write: false, logLevel: 'error' },
    ...{ platform: 'node', format: 'cjs', packages: 'external' },
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(resolve('dist/harness/files/package.js'))) },
    plugins: [{ name: 'mutate', setup: (bundler) => bundler.onLoad({ filter: /model[/\\].*\.ts$/ }, load) }],
  });
  return outputFiles[0].text;
}

/** The plain engine, with any set of the mutations switched on. It is compiled once, so it stays warm. */
export class Mutant {
  /** An emulator module that follows `become`. */
  module = {};
  frames = 0;
  #frameLimit = Infinity;
  #turns = 0;
  #copies = new Map();
  #loads = 0;

  static async of(mutations) {
    return new Mutant(mutations, await bundle(mutations));
  }

  constructor(mutations, code) {
    this.code = code;
    this.on = new Uint8Array(Math.max(...mutations.map(({ index }) => index)) + 1);
    this.reached = new Uint8Array(this.on.length);
    this.#copies.set('', this.#load());
    /** Those that run as the modules load, in constants and tables. Each set of them needs its own copy. */
    this.early = new Set(mutations.filter(({ index }) => this.reached[index]));
  }

  /** Throws if the mutations stop the model from loading. A run then throws once past `frameLimit`. */
  become(mutations, frameLimit = Infinity) {
    this.on.fill(0);
    this.reached.fill(0);
    for (const { index } of mutations) this.on[index] = 1;
    const early = mutations.filter((mutation) => this.early.has(mutation)).map(({ index }) => index);
    for (const index of early) this.reached[index] = 1;
    const key = early.join();
    const copy = this.#copies.get(key) ?? this.#load();
    if (key) this.#copies.delete(key);
    this.#copies.set(key, copy);
    if (this.#copies.size > COPIES_KEPT) this.#copies.delete([...this.#copies.keys()][1]);
    this.frames = this.#turns = 0;
    this.#frameLimit = frameLimit;
    Object.assign(this.module, copy, { runFrame: () => this.#runFrame(copy) });
  }

  #runFrame(copy) {
    if (++this.frames > this.#frameLimit) throw new Error('later than with no mutation');
    this.#turns = 0;
    copy.runFrame();
  }

  #load() {
    const turn = () => {
      if (++this.#turns > TURNS_A_FRAME) throw new Error('an endless loop');
    };
    const module = {};
    const names = ['module', 'require', '$on', '$reached', '$turn', '$size'];
    // Copies of the very same text would share their compiled code, and slow one another.
    const define = compileFunction(`${this.code}\n// ${this.#loads++}`, names);
    this.#turns = 0;
    define(module, createRequire(import.meta.url), this.on, this.reached, turn, checkSize);
    return module.exports.referenceModule({ engine: 'plain' });
  }
}
