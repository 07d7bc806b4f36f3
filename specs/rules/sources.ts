import type { Rule, Source } from './rule.js';

export const GB_CTR: Source = {
  title: 'Game Boy: Complete Technical Reference',
  url: 'https://gekkio.fi/files/gb-docs/gbctr.pdf',
};

/** A page of Pan Docs, by its file name. */
export function panDocs(page: string): Source {
  return { title: `Pan Docs: ${page.replaceAll('_', ' ')}`, url: `https://gbdev.io/pandocs/${page}.html` };
}

/** The commented source of one of Mooneye's acceptance tests. */
export function mooneyeSource(test: string): Source {
  return {
    title: `Mooneye Test Suite: ${test}`,
    url: `https://github.com/Gekkio/mooneye-test-suite/blob/main/acceptance/${test}.s`,
  };
}

export function sameBoySource(file: string): Source {
  return {
    title: `SameBoy: Lior Halphon's findings in Core/${file}`,
    url: `https://github.com/LIJI32/SameBoy/blob/master/Core/${file}`,
  };
}

/** The commented sources of a folder of DocBoy's tests. */
export function docBoySource(folder: string): Source {
  return {
    title: `DocBoy Test Suite: ${folder}`,
    url: `https://github.com/Docheinstein/docboy-test-suite/tree/main/source/${folder}`,
  };
}

/** Evidence: Mooneye's acceptance tests. */
export function mooneye(...tests: string[]): string[] {
  return tests.map((test) => `shootout/mooneye/acceptance/${test}.gb`);
}

/** Evidence: parts of Blargg's `cpu_instrs`, by number. */
export function cpuInstrs(...parts: string[]): string[] {
  return parts.map((part) => `shootout/blargg/cpu_instrs/${part}-*.gb`);
}

/** Evidence: the GBMicrotest ROMs whose names begin so. */
export function microtest(...prefixes: string[]): string[] {
  return prefixes.map((prefix) => `gbmicrotest/${prefix}*`);
}

export const MONOCHROME = ['dmg0', 'dmg', 'mgb', 'sgb', 'sgb2'];
export const COLOR = ['cgb0', 'cgbc', 'cgbd', 'cgb', 'agb'];

function on(models: readonly string[]): (rules: readonly Omit<Rule, 'models'>[]) => readonly Rule[] {
  return (rules) => rules.map((rule) => ({ ...rule, models }));
}

/** Each gives a list of rules the models that they hold for. */
export const onEveryGameBoy = on([...MONOCHROME, ...COLOR]);
export const onMonochrome = on(MONOCHROME);
export const onColor = on(COLOR);
export const onSuperGameBoy = on(['sgb', 'sgb2']);
