import type { Console } from '../core/console.js';
import { InputError } from '../core/input-error.js';
import { suggest } from '../core/suggest.js';
import { linesOf, withoutDebris } from '../files/text.js';

/** From each of these frames on, exactly these buttons are held. */
export type ButtonScript = readonly { readonly frame: number; readonly buttons: readonly string[] }[];

const NOTHING = ['none', '-'];

export function buttonsAt(script: ButtonScript, frame: number): readonly string[] {
  let held: ButtonScript[number] | undefined;
  for (const change of script) if (change.frame <= frame && change.frame >= (held?.frame ?? 0)) held = change;
  return held?.buttons ?? [];
}

export function buttonMask({ buttons }: Console, script: ButtonScript, frame: number): number {
  return buttonsAt(script, frame).reduce((mask, button) => mask | (1 << buttons.indexOf(button)), 0);
}

/**
 * Reads lines such as `60 start` (hold just that from then on), `65` (let go) and `100-130 right a` (hold those as
 * well, in these frames). `#` or `//` starts a comment.
 */
export function parseButtonScript(text: string, file: string, { buttons: known }: Console): ButtonScript {
  const changes: ButtonScript[number][] = [];
  const spans: { first: number; last: number; buttons: string[] }[] = [];
  linesOf(withoutDebris(text)).forEach((line, index) => {
    const refuse = (problem: string): never => {
      throw new InputError(`${file}:${index + 1}: ${problem}`);
    };
    const content = line
      .normalize('NFKC')
      .replace(/(#|\/\/).*/, '')
      .trim()
      .toLowerCase();
    if (!content) return;
    const [, first, last, rest] =
      /^(\d{1,9})(?:\s*[-–—]\s*(\d{1,9}))?(?![\d.])(.*)$/.exec(content) ??
      refuse('a line starts with a frame or a range of them, as in "60 start" or "60-65 start"');
    const buttons = rest.split(/[\s,;:+]+/).filter((word) => word && !NOTHING.includes(word));
    const unknown = buttons.find((button) => !known.includes(button));
    if (unknown) refuse(`button "${unknown}" is unknown: ${suggest(unknown, known)}`);
    if (last === undefined) changes.push({ frame: Number(first), buttons });
    else if (Number(last) < Number(first)) refuse(`the range ${first}-${last} ends before it starts`);
    else spans.push({ first: Number(first), last: Number(last), buttons });
  });
  const frames = [
    ...changes.map(({ frame }) => frame),
    ...spans.flatMap(({ first, last }) => [first, last + 1]),
  ];
  return [...new Set(frames)]
    .sort((a, b) => a - b)
    .map((frame) => {
      const extra = spans.filter(({ first, last }) => frame >= first && frame <= last);
      return {
        frame,
        buttons: [...new Set([...buttonsAt(changes, frame), ...extra.flatMap(({ buttons }) => buttons)])],
      };
    });
}
