import type { Rule, Source } from './rule.js';

export const NMOS_DOC: Source = {
  title: 'John West and Marko Mäkelä: 64doc, on the NMOS 65xx instruction set',
  url: 'https://www.nesdev.org/6502_cpu.txt',
};

export const ACCURACY_COIN: Source = {
  title: 'Chris Siebert: AccuracyCoin, whose source explains each test',
  url: 'https://github.com/100thCoin/AccuracyCoin/blob/c82fc7a8d665c9c3e1dbab043da487b67b208753/AccuracyCoin.asm',
};

export const MESEN: Source = {
  title: 'Sour: Mesen, an emulator',
  url: 'https://github.com/SourMesen/Mesen2/blob/master/Core/NES/NesPpu.cpp',
};

export function wiki(page: string): Source {
  return { title: `NESdev wiki: ${page}`, url: `https://www.nesdev.org/wiki/${page.replaceAll(' ', '_')}` };
}

/** The notes and sources in one folder of the public test ROMs. */
export function suite(folder: string): Source {
  return {
    title: `NES test ROMs: ${folder}`,
    url: `https://github.com/christopherpow/nes-test-roms/tree/95d8f621ae55cee0d09b91519a8989ae0e64753b/${folder}`,
  };
}

export function nesRule(rule: Omit<Rule, 'models'>): Rule {
  return { ...rule, models: ['nes'] };
}
