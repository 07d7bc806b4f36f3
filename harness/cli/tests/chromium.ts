import { execFileSync } from 'node:child_process';
import axe from 'axe-core';
import { type Browser, chromium, type Page } from 'playwright-core';

/** The system's own Chromium, which `.ci/run` installs. */
export function launchChromium(): Promise<Browser> {
  const path = execFileSync('sh', ['-c', 'command -v chromium || command -v google-chrome'], {
    encoding: 'utf8',
  });
  return chromium.launch({ executablePath: path.trim() });
}

/** What axe-core calls serious or critical, in the light theme and in the dark. */
export async function seriousViolations(page: Page, selector = 'html'): Promise<string[]> {
  const found = [];
  if (!(await page.evaluate('window.axe !== undefined'))) await page.evaluate(axe.source);
  const options = {
    resultTypes: ['violations'],
    rules: { 'label-content-name-mismatch': { enabled: true } },
  };
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const run = `axe.run(${JSON.stringify(selector)}, ${JSON.stringify(options)})`;
    const { violations } = await page.evaluate<axe.AxeResults>(run);
    for (const { id, impact, nodes } of violations)
      if (impact === 'serious' || impact === 'critical')
        found.push(
          `${colorScheme} ${id}, ${nodes.length} times: ${nodes[0].target} ${nodes[0].failureSummary}`,
        );
  }
  return found;
}
