/** How the authors of a console's test ROMs name them and signal verdicts, for ROMs that come with no manifest. */
export interface RomConventions {
  /** The models to try when neither the name nor the header settles it. */
  readonly usualModels: readonly string[];
  /** The models that the name of a ROM or picture, without its ending, says that it is for. */
  modelsNamedIn(name: string): string[];
  /** Bytes of memory in which well-known suites leave their verdicts. */
  readonly verdictBytes: readonly {
    readonly address: number;
    readonly pass: number;
    readonly fail?: number;
  }[];
}
