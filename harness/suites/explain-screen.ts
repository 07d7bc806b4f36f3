import { consoleOfModel } from '../consoles/index.js';
import type { Verdict } from '../core/results.js';
import { distinct } from '../core/words.js';
import { readPinned } from '../files/pinned.js';
import { decodePng, type Image } from '../files/png.js';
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
  const scene = { rom: readPinned(test.rom, 'ROM'), model, frames, input };
  const actual = decode(screen.actual);
  const explanation = explainScreenshot(actual, decode(screen.expected), scene);
  if (!explanation) return verdict;
  return {
    ...verdict,
    // The reason says so already when the screen is blank.
    reason: isBlank(actual) ? reason : `${reason}; ${explanation.text}`,
    screen: { ...screen, explanation: explanation.text },
    ...(explanation.rules.length > 0 && { rules: distinct([...explanation.rules, ...rules]) }),
  };
}
