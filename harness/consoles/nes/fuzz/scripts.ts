import fc, { type Arbitrary } from 'fast-check';
import { hex } from '../../../../model/bits.js';
import type { ProbeGenerator, Reading } from '../../../core/facets/fuzz-rom.js';
import { fewerBits, replacing, weighted, without } from '../../../core/facets/fuzz-values.js';
import type { NesProbe, Scenery } from './frame.js';

/** Something that a script can do. Clearing bits of a value must leave one that is safe to use. */
export interface Action {
  readonly weight?: number;
  readonly values?: Arbitrary<number>;
  lines(value: number): string[];
  /** What A then holds, if that is to be recorded. */
  readonly reading?: Reading;
  /** A wrong reading means the same whatever came before it. */
  readonly standsAlone?: boolean;
}

/** A few actions, by the names that findings give them. */
export type Script = readonly { readonly action: string; readonly value: number }[];

/** One kind of script. */
export interface ScriptKind {
  readonly name: string;
  readonly requires?: string;
  readonly actions: Readonly<Record<string, Action>>;
  readonly scenery: Scenery;
  /** What `setUp` leaves. */
  readonly note: string;
  readonly setUp: readonly string[];
  /** These leave the last readings in the zero page, from `RESULTS` on. */
  readonly windUp: readonly string[];
  readonly lastReadings: readonly Reading[];
  /** By default, a script that does nothing. */
  readonly trivial?: Script;
}

export const RESULTS = 0x40;
const MOST_ACTIONS = 8;
const PER_ROM = 16;

export function store(address: number, ...values: number[]): string {
  return `store $${hex(address, 4)}, ${values.map((value) => `$${hex(value)}`).join(', ')}`;
}

export function write(address: number, values: Arbitrary<number>, weight?: number): Action {
  return { weight, values, lines: (value) => [store(address, value)] };
}

export function plain(...lines: string[]): Action {
  return { lines: () => lines };
}

export function scriptGenerator(kind: ScriptKind): ProbeGenerator<Script, NesProbe> {
  const { name, requires, actions, trivial = [] } = kind;
  const step = weighted(
    ...Object.entries(actions).map(
      ([action, { weight = 1, values = fc.constant(0) }]) =>
        [weight, values.map((value) => ({ action, value }))] as const,
    ),
  );
  return {
    ...{ name, requires, trivial },
    share: PER_ROM,
    cases: fc.array(step, { minLength: 1, maxLength: MOST_ACTIONS }),
    write: (script) => probeOf(kind, script),
    parts: (script) => script.map(({ action }) => action),
    title(script, what) {
      if (
        Object.values(actions).some(
          ({ standsAlone, reading }) => standsAlone && what === `Wrong ${reading?.name}`,
        )
      )
        return what;
      const last = script.findLast(({ action }) => !actions[action].reading) ?? script.at(-1);
      return last ? `${what} after ${last.action}` : `${what} at the start of ${name}`;
    },
    cuts: (script) => script.map((_, i) => without(script, i)),
    simplifications: (script) =>
      script.flatMap(({ action, value }, i) =>
        fewerBits(value).map((plainer) => replacing(script, i, { action, value: plainer })),
      ),
  };
}

function probeOf(
  { actions, scenery, note, setUp, windUp, lastReadings }: ScriptKind,
  script: Script,
): NesProbe {
  const readings: Reading[] = [];
  const lines = script.flatMap(({ action, value }) => {
    const { reading } = actions[action];
    const record = reading ? [`sta Readings + ${readings.push(reading) - 1}`] : [];
    return [...actions[action].lines(value), ...record];
  });
  const copy = [
    `ldx #${lastReadings.length - 1}`,
    `: lda $${hex(RESULTS)},x :: sta Readings + ${readings.length},x :: dex :: bpl :-`,
  ];
  return {
    ...{ scenery, setUp, lines, perRom: PER_ROM },
    notes: [note],
    windUp: [...windUp, ...copy],
    readings: [...readings, ...lastReadings],
  };
}
