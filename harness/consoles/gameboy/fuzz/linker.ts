import { buildCartridge } from '../assembler/cartridge.js';
import { assembleSnippet } from '../assembler/index.js';
import type { AssembledRom } from '../../../core/facets/assembler.js';
import type { RomKit } from '../../../core/facets/fuzz-rom.js';

export const BANK_START = 0x4000;
const MAX_CACHED_LINES = 50_000;

/**
 * Adds a bank of code to a ROM that is assembled only once. The lines of probes repeat, so each is assembled
 * alone and remembered, which is many times quicker than assembling whole sources. They can define no labels.
 */
export class Linker {
  private readonly base: AssembledRom;
  private readonly symbols: ReadonlyMap<string, number>;
  private readonly macros = new Map<string, string>();
  private readonly cache = new Map<string, Uint8Array>();

  constructor(kit: RomKit, source: string) {
    this.base = kit.assemble('probes', source);
    const { labels, constants } = this.base;
    this.symbols = new Map([...constants, ...labels.map(({ name, address }) => [name, address] as const)]);
    // The checks' includes have other macros of the same names.
    const text = [kit.includes.get('include/test.inc'), source].join('\n');
    for (const [definition, name] of text.matchAll(/^MACRO (\w+)$.*?^ENDM$/gms))
      this.macros.set(name, definition);
  }

  /** Appends lines to the bytes of the bank. */
  append(bank: number[], lines: readonly string[]): void {
    for (const line of lines)
      bank.push(...(this.cache.get(line) ?? this.assemble(line, BANK_START + bank.length)));
  }

  link(bank: readonly number[]): Uint8Array {
    const added = {
      name: 'Probes',
      type: 'ROMX',
      bank: 1,
      address: BANK_START,
      bytes: Uint8Array.from(bank),
    };
    return buildCartridge({ ...this.base, sections: [...this.base.sections, added] });
  }

  private assemble(line: string, address: number): Uint8Array {
    const macro = this.macros.get(line.split(' ', 1)[0]) ?? '';
    const bytes = assembleSnippet(`${macro}\n${line}`, address, { lookUp: (name) => this.symbols.get(name) });
    if (this.cache.size >= MAX_CACHED_LINES) this.cache.clear();
    if (!line.includes('@')) this.cache.set(line, bytes);
    return bytes;
  }
}
