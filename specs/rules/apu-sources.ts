import type { Rule, Source } from './rule.js';
import { COLOR, docBoySource, MONOCHROME, panDocs, sameBoySource } from './sources.js';

export const PAN_REGISTERS = panDocs('Audio_Registers');
export const PAN_DETAILS = panDocs('Audio_details');
export const PAN_POWER_UP = panDocs('Power_Up_Sequence');
export const SAMESUITE: Source = {
  title: 'SameSuite: the APU tests and their comments',
  url: 'https://github.com/LIJI32/SameSuite/tree/master/apu',
};
export const SAMEBOY = sameBoySource('apu.c');
export const DOCBOY = docBoySource('cgb/double_speed/apu');

export { COLOR, MONOCHROME };

/** A rule that holds for every Game Boy unless it names its models. */
export function apuRule(rule: Omit<Rule, 'models'> & Partial<Rule>): Rule {
  return { models: [...MONOCHROME, ...COLOR], ...rule };
}

/** The test of this number in Blargg's sound suites. */
export function blargg(number: string, suite = '*'): string {
  return `shootout/blargg/${suite}_sound/${number}-*.gb`;
}

export function sameSuite(name: string): string {
  return `shootout/samesuite/apu/**/${name}.gb`;
}
