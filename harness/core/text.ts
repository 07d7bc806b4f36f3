/** Controls other than tab and line feed, marks that reorder text, and code points that XML forbids. */
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** Text from an emulator, with everything that a terminal or parser would act on spelled out instead. */
export function printable(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return code.length <= 2 ? `\\x${code.padStart(2, '0')}` : `\\u${code}`;
  });
}

export function oneLine(text: string): string {
  return printable(text).replace(/[\t\n]+/g, ' ');
}

const NUMBER_FORMAT = new Intl.NumberFormat('en-US');

export function formatCount(count: number): string {
  return NUMBER_FORMAT.format(count);
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** Rounds down, so that only a full score reads 100%. */
export function formatPercent(part: number, whole: number): string {
  if (whole === 0) return '–';
  return part === whole ? '100%' : `${(Math.floor((part * 1000) / whole) / 10).toFixed(1)}%`;
}
