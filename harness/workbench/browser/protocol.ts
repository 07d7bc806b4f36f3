import type { Snapshot } from '../../../model/snapshot.js';
import type { SystemInfo } from '../../core/facets/debugger.js';
import type { WorkbenchLink } from '../link.js';
import type { Companion, Example, SourceLine } from '../programs.js';
import type { Focus, Position, View } from '../view.js';

export const SAMPLE_RATE = 48_000;
/** The example that opens when nothing else is asked for. */
export const DEMO = 'demo';

export interface RomFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly model?: string;
}

/** The program that is in the machine. */
export interface Loaded {
  readonly name: string;
  readonly info: SystemInfo;
  readonly model: string;
  readonly hasBattery: boolean;
  readonly origin: WorkbenchLink | RomFile;
  readonly source?: string;
  readonly lines: readonly SourceLine[];
}

/** What the page may ask of the worker. A call that fails leaves the machine as it was. */
export interface Calls {
  catalogue(): { examples: Example[]; assemblers: SystemInfo[] };
  /** With no origin: the ROM file last opened, or else the demo. */
  open(origin?: WorkbenchLink | RomFile, paused?: boolean): Promise<void>;
  /** Keeps files for typed programs to include and link. `forget` says which earlier ones go. */
  supply(files: readonly Companion[], forget?: 'sources' | 'all'): void;
  /** Starts a debugger command. What it prints comes as an event. */
  command(line: string, echo?: boolean): void;
  pause(): void;
  look(focus: Focus): void;
  hold(buttons: number): void;
  addressOf(text: string): number;
  loadSymbols(text: string, name: string): void;
  loadState(snapshot: Snapshot): void;
  saveState(): Snapshot;
  importSave(save: Uint8Array): void;
  exportSave(): Uint8Array | undefined;
}

export interface Frame extends Position {
  readonly pixels: Uint8Array;
  readonly samples?: Int16Array;
  /** Pictures a second, measured while playing. */
  readonly rate?: number;
}

/** What the worker tells the page. */
export interface Events {
  loaded: Loaded;
  frame: Frame;
  view: View;
  running: boolean;
  /** `stop` says why a run ended early. */
  printed: { readonly lines: readonly string[]; readonly stop?: string };
  failed: string;
  /** The names of the files that typed programs may use. */
  supplied: readonly string[];
  /** The battery save has reached the browser's storage. */
  stored: boolean;
}

export type Emit = <Name extends keyof Events>(event: Name, data: Events[Name]) => void;

export interface Request {
  readonly id: number;
  readonly call: keyof Calls;
  readonly parameters: readonly unknown[];
}

export type Message =
  | { readonly event: keyof Events; readonly data: unknown }
  | { readonly id: number; readonly result?: unknown; readonly error?: string };

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
