/** Word search, shared by the pages and by `explain`. Nothing here needs Node. */
export interface SearchItem {
  /** A rule's id, a register's name, or an opcode after its CPU. */
  readonly key: string;
  readonly title: string;
  /** A register's addresses and other names. */
  readonly aliases?: readonly string[];
  readonly text: string;
  readonly page: string;
}

/** Words that documents use for one thing. */
// prettier-ignore
const SYNONYMS = [
  'sprite object obj', 'penalty stall delay cost', 'scanline line', 'background bg', 'irq interrupt', 'sound audio apu',
  'ppu video graphic picture gpu', 'colour color', 'cgb gbc', 'grey gray', 'joypad controller gamepad input button',
  'mapper mbc', 'pulse square', 'bug glitch quirk', 'frequency pitch period', 'duration length', 'rtc clock',
  'save battery sram', 'serial link', 'illegal unofficial undocumented', 'zero 0', 'boot bio bootrom', 'dmc dpcm',
].map((group) => group.split(' '));

const FILLERS = new Set(['the', 'of', 'how', 'what', 'why', 'when', 'doe', 'do', 'is', 'work', 'register']);

/** The items that hold every word, best first: a word counts most in the key and least in the text. */
export function search<Item extends SearchItem>(items: readonly Item[], query: string): Item[] {
  const words = wordsOf(query);
  const wanted = words.some((word) => !FILLERS.has(word))
    ? words.filter((word) => !FILLERS.has(word))
    : words;
  if (wanted.length === 0) return [];
  const phrase = wanted.join(' ');
  const scored = items.flatMap((item) => {
    const { key, title, text, aliases } = item;
    const fields = [[key, ...(aliases ?? [])].join(' '), title, text].map(wordsOf);
    const scores = wanted.map((word) =>
      Math.max(...fields.map((words, rank) => fit(word, words) * (3 - rank))),
    );
    if (scores.includes(0)) return [];
    const names = aliases
      ? [[], fields[1], ...[key, ...aliases].map(wordsOf)]
      : [fields[0].slice(1), fields[0], fields[1]];
    const exactness = Math.min(3, names.map((words) => words.join(' ')).lastIndexOf(phrase) + 1);
    return [{ item, score: scores.reduce((a, b) => a + b) + 100 * exactness }];
  });
  return scored.sort((a, b) => b.score - a.score).map(({ item }) => item);
}

function fit(word: string, words: readonly string[]): number {
  if (words.includes(word)) return 2;
  if (SYNONYMS.some((group) => group.includes(word) && group.some((each) => words.includes(each))))
    return 1.5;
  return words.some((each) => each.startsWith(word)) ? 1 : 0;
}

/** The usual names of an operand count as one word, `$CB46` and `mode3` as two, and a plural as its singular. */
function wordsOf(text: string): string[] {
  const plain = text
    .toLowerCase()
    .replace(/\b0x/g, '')
    .replace(/\bcb([\da-f]{2})\b/g, 'cb $1')
    .replace(/\b(nn|[ndu]16|abs)\b/g, 'a16')
    .replace(/\b([ndu]8|imm)\b|(?<=[ ,#])n$/g, 'n8')
    .replace(/\b(mode|mbc|sprite)(\d)/g, '$1 $2')
    .replace(/\b([hv])[- ]blank/g, '$1blank')
    .replace(/(?<=[a-z]{3})(?:(ie)s|(?<![su])s)\b/g, (_, ending?: string) => (ending ? 'y' : ''))
    .replace(/\bzp\b/g, 'a8');
  return plain.match(/[\p{L}\d]+/gu) ?? [];
}
