/** What the author of an adapter for a console is told, by `mcycle init` and by the self-check. */
export interface AdapterGuide {
  /** The id of the system. */
  readonly console: string;
  /** Which of the features that only some consoles have it has. */
  readonly ports: readonly ('serial' | 'reset')[];
  /** The suites to start with, which need no fetch. */
  readonly suites: readonly string[];
  /** Completes "Run for …". */
  readonly frame: string;
  /** The unit that is mistaken for the CPU's cycles. */
  readonly finerUnit: { readonly name: string; readonly perCycle: number };
  /** Advice on one pixel's colour, and on the bytes of a whole frame. */
  readonly colours: string;
  readonly bytes: string;
  /** Whether a program can switch the display off, so that no VBlank comes. */
  readonly displayStops: boolean;
  /** A model that shows colours. */
  readonly colourModel: string;
}
