import { execFileSync } from 'node:child_process';
import { type Browser, chromium } from 'playwright-core';

/** The system's own Chromium, which `.ci/run` installs. */
export function launchChromium(): Promise<Browser> {
  const path = execFileSync('sh', ['-c', 'command -v chromium || command -v google-chrome'], {
    encoding: 'utf8',
  });
  return chromium.launch({ executablePath: path.trim() });
}
