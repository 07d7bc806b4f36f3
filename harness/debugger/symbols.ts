import { hex } from '../../model/bits.js';
import type { Label } from '../assembler/index.js';
import { InputError } from '../core/input-error.js';

/** How far past a label an address is still described by it. */
const MAX_OFFSET = 0x400;

/** Reads RGBDS's `.sym` format: `BANK:ADDRESS Name` a line, with `;` comments. */
export function parseSymbols(text: string, file: string): Label[] {
  let inLabels = true;
  return text.split(/\r\n|\r|\n/).flatMap((whole, index) => {
    const line = whole.replace(/;.*/, '').trim();
    // WLA-DX writes the same lines, under [labels] among other headings.
    if (/^\[.*\]$/.test(line)) inLabels = line === '[labels]';
    if (line === '' || line[0] === '[' || !inLabels) return [];
    const [, bank = '0', address, name] =
      /^(?:([\da-f]+|BOOT):)?([\da-f]+)\s+([!-~]+)(?:\s|$)/i.exec(line) ?? [];
    if (name === undefined)
      throw new InputError(`${file}:${index + 1}: expected "BANK:ADDRESS Name", such as "00:0150 Main"`);
    const isAddress = line.includes(':') || address.length === 4;
    // A line with no bank and a short or long number is an exported constant.
    return isAddress
      ? [{ name, bank: parseInt(bank, 16) || 0, address: parseInt(address, 16) & 0xffff }]
      : [];
  });
}

/** Linkers give bank 0 to whatever is not banked, so bank 0 stands for any. */
export function inBank(wanted: number, actual: number): boolean {
  return wanted === 0 || wanted === actual;
}

export class Symbols {
  private readonly byName = new Map<string, Label>();
  private readonly byAddress = new Map<number, Label[]>();

  constructor(readonly labels: readonly Label[] = []) {
    for (const label of labels) {
      this.byName.set(label.name, label);
      const here = this.byAddress.get(label.address);
      if (here) here.push(label);
      else this.byAddress.set(label.address, [label]);
    }
  }

  find(name: string): Label | undefined {
    return this.byName.get(name);
  }

  at(address: number, bank: number): string | undefined {
    const labels = this.byAddress.get(address);
    return (labels?.find((label) => label.bank === bank) ?? labels?.find((label) => label.bank === 0))?.name;
  }

  /** The nearest label at or before an address, as in `Main+3`. */
  near(address: number, bank: number): string | undefined {
    for (let offset = 0; offset <= Math.min(MAX_OFFSET, address & 0x3fff); offset++) {
      const name = this.at(address - offset, bank);
      if (name !== undefined) return offset === 0 ? name : `${name}+${offset}`;
    }
    return undefined;
  }

  /** `$0153 <Main+3>`, with the bank in front if it is not 0. */
  describe(address: number, bank: number): string {
    const name = this.near(address, bank);
    return `${bank ? `$${hex(bank)}:` : ''}$${hex(address, 4)}${name ? ` <${name}>` : ''}`;
  }
}
