import type { Snapshot } from '../../model/snapshot.js';
import { AssemblyError, type Label } from '../assembler/index.js';
import { InputError } from '../core/input-error.js';
import { Breakpoints } from './breakpoints.js';
import { Expressions } from './expressions.js';
import { Symbols } from './symbols.js';
import { assemblerOf, debugSupportOf } from '../consoles/facets/debugger.js';
import type { SystemInfo, DebugSupport } from '../core/facets/debugger.js';
import type { Labeller, Register, Space, Machine } from '../core/machine.js';
import { Timeline } from './timeline.js';
import { consoleOfRom } from '../consoles/index.js';
import type { MachineOptions, Console } from '../core/console.js';
import type { Inspector } from '../core/facets/inspector.js';

export interface DebuggerOptions extends Omit<MachineOptions, 'engine'> {
  /** The ROM's file name, which tells its system when the contents do not. */
  readonly name?: string;
  readonly labels?: readonly Label[];
  readonly save?: Uint8Array;
}

/**
 * One ROM under examination. Nothing here needs Node or a browser. `motion.ts` runs it, `recording.ts`
 * looks at its past and future, and `commands/` is the language that both fronts speak.
 */
export class Debugger {
  readonly system: Console;
  readonly support: DebugSupport;
  readonly breakpoints = new Breakpoints(this);
  readonly expressions = new Expressions(this);
  symbols: Symbols;
  timeline!: Timeline;
  inspector!: Inspector;

  /** Throws `FormatError` for a ROM or save that cannot be used. */
  constructor(
    readonly rom: Uint8Array,
    private readonly options: DebuggerOptions = {},
  ) {
    this.system = consoleOfRom(rom, options.name ?? '', options.model);
    this.support = debugSupportOf(this.system.id);
    this.symbols = new Symbols(options.labels);
    this.switchOn(options.save);
  }

  get machine(): Machine {
    return this.timeline.machine;
  }

  get info(): SystemInfo {
    return this.support.info;
  }

  /** The address of the instruction that is under way or comes next. */
  get here(): number {
    return this.timeline.unfinished?.pc ?? this.machine.pc;
  }

  /** Names an address by a label in the bank now mapped there, or as an I/O register. */
  readonly label: Labeller = (address) =>
    this.symbols.at(address, this.machine.bankAt(address)) ??
    this.info.ioRegisters.find((register) => register.address === address)?.name;

  describe(address: number, bank = this.machine.bankAt(address)): string {
    return this.symbols.describe(address, bank);
  }

  /** Switches off and on. The battery keeps its save; patches and history go. */
  reset(save = this.machine.exportSave()): void {
    this.switchOn(save);
  }

  setButtons(mask: number): void {
    this.timeline.edit(() => this.machine.setButtons(mask));
  }

  setRegister(register: Register, value: number): void {
    this.timeline.edit(() => {
      if (register.name === 'pc') this.machine.wake();
      register.set(value);
    });
  }

  store(space: Space, address: number, bytes: ArrayLike<number>): void {
    if (address + bytes.length > space.size) throw new InputError(`${bytes.length} bytes do not fit there`);
    this.timeline.patch(() => {
      for (let index = 0; index < bytes.length; index++) space.poke(address + index, bytes[index]);
    });
  }

  assemble(source: string, address: number): Uint8Array {
    try {
      return assemblerOf(this.support).snippet(source, address, {
        lookUp: (name) => this.expressions.addressOf(name),
      });
    } catch (error) {
      throw error instanceof AssemblyError ? new InputError(error.reason) : error;
    }
  }

  /** A snapshot cannot hold half an instruction, so any that is under way counts as finished. */
  saveState(): Snapshot {
    return this.timeline.visit(() => {
      this.timeline.finishStep();
      return this.machine.snapshot();
    });
  }

  /** Throws `FormatError`, and changes nothing, if the snapshot is not of this ROM and model. */
  loadState(snapshot: Snapshot): void {
    this.machine.restore(snapshot);
    this.timeline.begin();
  }

  private switchOn(save: Uint8Array | undefined): void {
    const { model, bootRom, sampleRate } = this.options;
    const machine = this.system.createMachine(this.rom, { model, bootRom, sampleRate });
    if (save) machine.importSave(save);
    this.inspector = this.support.inspect(machine);
    this.timeline = new Timeline(machine, this.info);
  }
}
