import type { Feature } from '../../emulators/emulator.js';
import type { Image } from '../../files/png.js';
import type { Console } from '../../core/console.js';
import type { Verdict } from '../../core/results.js';
import { shrinkTo } from '../../pictures/screens.js';
import type { TextExpectation } from '../suite.js';
import { readFont, readScreenText, type Font } from './screen-text.js';
import { keptPicture } from './screen.js';
import { reportedFailure, type Sight, type Watcher } from './signal.js';

/** A ROM goes on printing after its verdict, and any other signal that it gives says more: wait for both. */
const SETTLING_FRAMES = 30;

/** Words on the screen, read with the ROM's own font. */
export class TextWatcher implements Watcher {
  readonly needs = 'screen';
  readonly wantsScreen = true;
  readonly isObservable: boolean;
  private font?: Font;
  private frame?: Image;
  private text = '';
  private textSince = 0;

  constructor(
    private readonly expected: TextExpectation,
    features: readonly Feature[],
    private readonly system: Console,
    private readonly rom: () => Uint8Array,
  ) {
    this.isObservable = features.includes('screen');
  }

  get isCounting(): boolean {
    const { pass, fail = [] } = this.expected;
    return [pass, fail].flat().some((words) => this.says(words));
  }

  watch({ screen, elapsed }: Sight): Verdict | undefined {
    if (screen) {
      this.frame = shrinkTo(screen, this.system.screen);
      const text = readScreenText(this.frame, (this.font ??= readFont(this.rom(), this.expected.font)));
      if (text !== this.text) [this.text, this.textSince] = [text, elapsed];
    }
    return elapsed - this.textSince >= SETTLING_FRAMES ? this.verdict() : undefined;
  }

  conclude(): Verdict {
    const reason = `the screen never said "${[this.expected.pass].flat().join('" or "')}"`;
    return (
      this.verdict() ?? { status: 'timeout', reason, message: this.text || undefined, ...this.picture() }
    );
  }

  private verdict(): Verdict | undefined {
    const { pass, fail } = this.expected;
    if (fail !== undefined && this.says(fail)) return { ...reportedFailure(this.text), ...this.picture() };
    return [pass].flat().some((words) => this.says(words)) ? { status: 'pass' } : undefined;
  }

  /** Only at the start of a line: "passed" in the middle of a sentence is no verdict. */
  private says(words: string): boolean {
    return `\n${this.text}`.includes(`\n${words}`);
  }

  private picture(): Pick<Verdict, 'screen'> {
    return this.frame ? { screen: keptPicture(this.frame) } : {};
  }
}
