import { hex } from '../../model/bits.js';
import type { Label } from '../assembler/index.js';

/** How far past a label an address is still described by it. */
const MAX_OFFSET = 0x400;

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
