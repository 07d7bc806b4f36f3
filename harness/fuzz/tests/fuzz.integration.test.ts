import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { FAULT_CATALOGUES } from '../../consoles/facets/faults.js';
import { packagePath } from '../../files/package.js';
import { fuzz } from '../fuzz.js';
import { instructions } from './support.js';
import { workspace } from '../../cli/tests/support.js';

const seed = 1;
const { write, mcycle } = workspace();

/** The reference CPU in a process of its own, which does `misdeed` on meeting an EI. */
function adapter(name, misdeed) {
  const reference = pathToFileURL(packagePath('dist/harness/emulators/reference.js'));
  const source = `import { referenceModule } from '${reference}';
    const { step } = referenceModule();
    export default { step(request, cpu) {
      const result = step(request, cpu);
      if (result.final.ei) { ${misdeed} }
      return result;
    } };`;
  return `module:${write(name, source)}`;
}

describe('fuzzing', () => {
  it.each(
    FAULT_CATALOGUES.flatMap(({ faults, cpus }) =>
      faults.flatMap(({ name, kind }) => (kind === 'cpu' ? { name, cpu: cpus[0] } : [])),
    ),
  )('finds $name in three instructions or fewer', async ({ name, cpu }) => {
    const { findings } = await fuzz(`fault:${name}`, { seed, only: [cpu], cases: 5000 });
    expect(findings).not.toEqual([]);
    expect(findings.filter((finding) => !finding.confirmed || instructions(finding).length > 3)).toEqual([]);
  });

  it.each([
    ['timer-independent-of-div', 'timer'],
    ['tima-reload-immediate', 'timer'],
    ['tac-write-no-edge', 'timer'],
    ['if-needs-ie', 'timer'],
    ['no-halt-bug', 'interrupts'],
    ['fixed-mode-3', 'ppu'],
    ['lyc-line-late', 'ppu'],
    ['no-vram-lock', 'ppu'],
    ['instant-dma', 'dma'],
    ['bit-hl-4-cycles', 'instructions'],
  ])('finds %s with the ROMs of level %s', async (name, level) => {
    const cases = level === 'instructions' ? 960 : 240;
    const { findings } = await fuzz(`fault:${name}`, { seed, only: [level], cases });
    expect(findings.some(({ confirmed }) => confirmed)).toBe(true);
  });

  it.each(['dmg', 'cgb', 'nes'])('finds nothing in the reference as a %s', async (model) => {
    const { findings, levels } = await fuzz('reference', { seed, model, cases: 12_000 });
    expect(findings).toEqual([]);
    expect(levels.filter(({ cases }) => cases === 0)).toEqual([]);
  });

  it('reports a crash once, shrunk, and goes on without its cause', () => {
    const emulator = adapter('crash.mjs', 'console.error("no EI yet"); process.exit(3);');
    const { status, stdout } = mcycle('fuzz', '-e', emulator, '--seed', '1', '--cases', '200', '--json');
    const { findings, cases, levels } = JSON.parse(stdout);
    expect([status, cases]).toEqual([1, 200]);
    expect(findings).toMatchObject([
      { title: 'Crash in ei', status: 'crash', listing: ['ei'], confirmed: true },
    ]);
    expect(findings[0].stderr).toContain('no EI yet');
    expect(levels[0].avoided).toBeGreaterThan(0);
  });

  it('reports a hang', async () => {
    const { findings, cases } = await fuzz(adapter('hang.mjs', 'for (;;);'), {
      seed,
      cases: 100,
      timeout: 2,
    });
    expect(cases).toBe(100);
    expect(findings).toMatchObject([{ title: 'Hang in ei', status: 'timeout', confirmed: true }]);
  });

  it('finds that mGBA reads another byte during OAM DMA, and nothing in its instructions', async () => {
    const { findings } = await fuzz('libretro:mgba', { seed, only: ['instructions', 'dma'], cases: 144 });
    expect(findings).toContainEqual(
      expect.objectContaining({ title: 'Wrong ROM after a write to DMA', confirmed: true }),
    );
    expect(findings.filter(({ level }) => level === 'instructions')).toEqual([]);
  });

  it("runs NES ROMs on Nestopia, whose instructions and mappers agree with the reference's", async () => {
    const only = ['nes-instructions', 'nes-mmc1', 'nes-mmc3'];
    const { findings, levels } = await fuzz('libretro:nestopia', { seed, only, cases: 512 });
    expect(levels.map(({ cases }) => cases)).toEqual([384, 64, 64]);
    expect(findings).toEqual([]);
  });
});
