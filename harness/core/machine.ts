import type { BlockStatistics } from '../../model/index.js';
import type { Snapshot } from '../../model/snapshot.js';
import type { Registers } from './vector.js';

/** A running reference model, as the harness drives it. */
export interface Machine {
  readonly model: string;
  readonly warnings: readonly string[];
  runFrame(): void;
  /** RGBA of the last whole frame. */
  screen(): Uint8Array;
  peek(address: number): number;
  setButtons(mask: number): void;
  /** The bytes sent since the last call. */
  takeSerial?(): readonly number[];
  /** The registers at each software breakpoint (`LD B,B`, or a bare 6502's trap) since the last call. Nothing is watched until the first call. */
  takeBreakpoints?(): readonly Registers[];
  /** Presses the reset button. */
  reset?(): void;
  takeSamples(): Int16Array;
  /** Undefined when the cartridge has no battery. */
  exportSave(unixSeconds: number): Uint8Array | undefined;
  importSave(save: Uint8Array): void;
  snapshot(): Snapshot;
  restore(snapshot: Snapshot): void;
  /** Under the translator, the blocks in which most time was spent. */
  hottestBlocks?(count: number): readonly BlockStatistics[];
}
