import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const FOLDERS = { sm83: 'gameboy', gameboy: 'gameboy', mos6502: 'nes', nes: 'nes' };
/** Not hardware: stored formats, the link between two consoles, and the making of text and of audio samples. */
const OTHER_FILES = /migration|save|disassembler|link-cable|shortcut|resampler|speaker|sampler|mixer/;
/** The same for methods: snapshots, and the ways in that only tools use. */
const OTHER_METHODS = /^(persist|snapshot|restore|(un)?pack|(ex|im)portSave|takeSamples|peek\w*|poke\w*)$/;

// prettier-ignore
const SWAPS = {
  '+': '-', '-': '+', '<': '<=', '<=': '<', '>': '>=', '>=': '>', '===': '!==', '!==': '===', '&&': '||', '||': '&&',
  '&': '|', '|': '&', '^': '|', '<<': '>>', '>>': '<<', '+=': '-=', '-=': '+=', '|=': '&=', '&=': '|=', '^=': '|=',
};

/** The ways to change one expression, as its new text. */
function changesOf(node) {
  const { parent } = node;
  const changes = [];
  if (ts.isNumericLiteral(node) && parent.name !== node) changes.push(String(Number(node.text) ^ 1));
  if (node.kind === ts.SyntaxKind.TrueKeyword) changes.push('false');
  if (node.kind === ts.SyntaxKind.FalseKeyword) changes.push('true');
  const swap = ts.isBinaryExpression(node) && SWAPS[node.operatorToken.getText()];
  if (swap) changes.push(`${node.left.getText()} ${swap} (${node.right.getText()})`);
  const isCondition = ts.isIfStatement(parent) ? parent.expression === node : parent.condition === node;
  if (isCondition && !ts.isForStatement(parent)) changes.push(`!(${node.getText()})`);
  if (ts.isExpressionStatement(parent) && !node.getText().startsWith('super(')) changes.push('undefined');
  return changes;
}

/** Every possible mutation of the hardware's code, grouped by line. */
function mutationsByLine() {
  const lines = new Map();
  for (const [folder, system] of Object.entries(FOLDERS)) {
    for (const name of readdirSync(join('model', folder), { recursive: true }).sort()) {
      if (!name.endsWith('.ts') || OTHER_FILES.test(name)) continue;
      const file = join('model', folder, name);
      const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.ES2022, true);
      const visit = (node) => {
        if (ts.isTypeNode(node) || ts.isEnumDeclaration(node) || ts.isThrowStatement(node)) return;
        if (ts.isFunctionLike(node) && OTHER_METHODS.test(node.name?.getText() ?? '')) return;
        const { line } = source.getLineAndCharacterOfPosition(node.getStart());
        for (const text of node.parent && !node.getText().includes('\n') ? changesOf(node) : []) {
          const place = `${file}:${line + 1}`;
          const mutation = {
            system,
            file,
            place,
            start: node.getStart(),
            end: node.end,
            old: node.getText(),
            text,
          };
          lines.set(place, [...(lines.get(place) ?? []), mutation]);
        }
        ts.forEachChild(node, visit);
      };
      visit(source);
    }
  }
  return [...lines.values()];
}

/** One mutation on each of `count` lines. `below(n)` gives a whole number under n. */
export function sampleMutations(count, below) {
  const lines = mutationsByLine();
  return Array.from({ length: Math.min(count, lines.length) }, () => {
    const [line] = lines.splice(below(lines.length), 1);
    return line[below(line.length)];
  });
}
