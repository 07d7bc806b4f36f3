export type AccessName = 'fetch' | 'read' | 'write' | 'idle' | 'sleep' | 'DMA read' | 'DMA write';

/** What a run of the model is drawn from. It is plain data, and `explain --json` prints it. */
export type Figure = CycleFigure | LineFigure | ScreenFigure;

export interface CycleFigure {
  readonly kind: 'cycles';
  readonly title: string;
  /** `M-cycle` or `cycle`. */
  readonly unit: string;
  readonly signals: readonly { readonly name: string; readonly wire: boolean }[];
  /** In order. Where the numbers jump, cycles were left out or the CPU was off the bus. */
  readonly cycles: readonly FigureCycle[];
}

export interface FigureCycle {
  /** From 1. */
  readonly number: number;
  /** The instruction or interrupt that it belongs to, and whether it is the first cycle of that. */
  readonly step: string;
  readonly first: boolean;
  readonly access: AccessName;
  readonly address?: number;
  readonly data?: number;
  /** Where the address came from, such as `PC+1` or `HL`. */
  readonly role?: string;
  /** A read whose value makes no difference, or a write that the next cycle replaces. */
  readonly dummy?: boolean;
  /** One of the cycles that the figure is about. */
  readonly marked?: boolean;
  /** The figure's signals at the end of the cycle, as they are printed. */
  readonly values: readonly string[];
}

export interface LineFigure {
  readonly kind: 'lines';
  readonly title: string;
  readonly dots: number;
  readonly lines: readonly {
    readonly line: number;
    readonly label: string;
    readonly spans: readonly ModeSpan[];
  }[];
}

export interface ModeSpan {
  readonly mode: string;
  readonly tone: string;
  readonly start: number;
  readonly dots: number;
}

export interface ScreenFigure {
  readonly kind: 'screen';
  readonly title: string;
  readonly width: number;
  readonly height: number;
  /** In base64. */
  readonly png: string;
}

/** Splits a list wherever `breaks` is true of an item and the one before it. */
export function runsOf<T>(items: readonly T[], breaks: (item: T, previous: T) => boolean): T[][] {
  const runs: T[][] = [];
  items.forEach((item, index) => {
    if (index === 0 || breaks(item, items[index - 1])) runs.push([]);
    runs[runs.length - 1].push(item);
  });
  return runs;
}

export function follows(cycle: FigureCycle, previous: FigureCycle): boolean {
  return cycle.number === previous.number + 1;
}

export function hasSignals(figure: Figure): boolean {
  return figure.kind === 'cycles' && figure.signals.length > 0;
}
