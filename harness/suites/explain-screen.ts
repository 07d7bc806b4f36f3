import { consoleOfModel } from '../consoles/index.js';
import type { Verdict } from '../core/results.js';
import { distinct } from '../core/words.js';
import { readPinned } from '../files/pinned.js';
import { decodePng, type Image } from '../files/png.js';
import { explainPlainly } from '../pictures/explain.js';
import { isBlank } from '../pictures/screens.js';
import { explainScreenshot } from '../pictures/screenshot.js';
import type { RomTest } from './suite.js';

/** Adds to the verdict on a wrong screenshot what its wrong pixels have in common. */
export function withExplanation(verdict: Verdict, test: RomTest): Verdict {
  const { status, screen, reason, message } = verdict;
  // The picture of a ROM that says what is wrong is only those words again.
  if (status !== 'fail' || message || !screen?.expected || !screen.actual) return verdict;
  const { model, seconds, input, rules = [] } = test;
  const decode = (text: string): Image => decodePng(Buffer.from(text, 'base64'), test.id);
  const frames = Math.ceil(seconds * consoleOfModel(model).framesPerSecond);
  const [actual, expected] = [decode(screen.actual), decode(screen.expected)];
  // A ROM that also has another signal only prints its verdict, so where its letters differ means nothing.
  const isDrawingTested = test.signals.every(({ kind }) => kind === 'screenshot');
  const explanation =
    explainPlainly(actual, expected) ??
    (isDrawingTested &&
      explainScreenshot(actual, expected, { rom: readPinned(test.rom, 'ROM'), model, frames, input }));
  if (!explanation) return verdict;
  const isRecounted = explanation.pixels && explanation.pixels.wrong !== screen.differingPixels;
  const clause = `${isRecounted ? 'by shape alone, ' : ''}${explanation.text}`;
  return {
    ...verdict,
    // The reason says so already when the screen is blank.
    reason: isBlank(actual) ? reason : `${reason}; ${clause}`,
    screen: { ...screen, explanation: explanation.text },
    ...(explanation.rules.length > 0 && { rules: distinct([...explanation.rules, ...rules]) }),
  };
}
