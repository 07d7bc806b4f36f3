import { distinct } from '../../../core/words.js';
import type { ProbeGenerator } from '../../../core/facets/fuzz-rom.js';
import { fewerBits, replacing, without } from '../../../core/facets/fuzz-values.js';
import {
  durationOf,
  linesOf,
  readingOf,
  type Action,
  type Place,
  type Script,
  type Step,
} from './actions.js';
import type { GameBoyProbe } from './frame.js';
import { DMA_CYCLES, ECHO_PAGE, LINE_CYCLES, SCRIPTS, WRAM_PAGE } from './scripts.js';

const LCD_ENABLE = 0x80;
/** A little over a frame. */
const MAX_WAIT_CYCLES = 160 * LINE_CYCLES;
/** An object at this Y covers lines 0 to 7. */
const TOP_Y = 16;

/** Writes that only set the scene, so they make no finding different from another. */
const SCENERY: readonly Place[] = ['IE', 'IF', 'TMA', 'LYC', 'WY', 'WX', 'WRAM'];

const INTERRUPT_READINGS = [
  { name: 'interrupt vector' },
  { name: 'wait count at the interrupt', fields: { 0xff: 'moment of the interrupt' } },
  { name: 'return offset of the interrupt', fields: { 0xff: 'moment of the interrupt' } },
];

/** Reads and writes of the timer, the interrupt registers, the PPU and OAM DMA at chosen cycles. */
export const PERIPHERAL_GENERATORS = Object.entries(SCRIPTS).map(
  ([name, scripts]): ProbeGenerator<Script, GameBoyProbe> => ({
    name,
    share: 48,
    cases: scripts.map(withoutHazards),
    trivial: { steps: [], objects: [] },
    write,
    parts: ({ steps }) =>
      steps.map(({ action }) => ('place' in action ? `${action.kind} ${action.place}` : action.kind)),
    title,
    cuts: (script) => cuts(script).filter(isSafe),
    simplifications: (script) => simplifications(script).filter(isSafe),
  }),
);

function write({ steps, objects }: Script): GameBoyProbe {
  const actions = steps.map(({ action }) => action);
  const usesIme = actions.some(({ kind }) => kind.startsWith('ei'));
  const usesDma = actions.some((action) => action.kind === 'write' && action.place === 'DMA');
  return {
    setUp: objects.flatMap((x, i) => [
      `store OBJECTS + ${4 * i}, ${TOP_Y}`,
      `store OBJECTS + ${4 * i + 1}, ${x}`,
    ]),
    notes: objects.length > 0 ? [`with objects on lines 0 to 7, at X = ${objects.join(', ')}`] : [],
    lines: [
      'ldh [rDIV], a',
      ...steps.flatMap(({ wait, action }) => [...(wait > 0 ? [`wait ${wait}`] : []), ...linesOf(action)]),
    ],
    windUp: [
      ...(usesIme ? ['nop', 'di', 'call RecordInterrupt'] : []),
      ...(usesDma ? [`wait ${DMA_CYCLES}`] : []),
    ],
    readings: [
      ...actions.flatMap((action) => readingOf(action) ?? []),
      ...(usesIme ? INTERRUPT_READINGS : []),
    ],
    inHighRam: usesDma,
  };
}

/** Names the last thing that the script does to the hardware. */
function title({ steps, objects }: Script, what: string): string {
  const causes = steps.flatMap(({ action }) => {
    if (action.kind !== 'write') return action.kind.endsWith('halt') ? ['HALT'] : [];
    return SCENERY.includes(action.place) ? [] : [`a write to ${action.place}`];
  });
  const last = causes.at(-1);
  const isRepeat = causes.indexOf(last ?? '') < causes.length - 1;
  const cause = last && (isRepeat ? last.replace('a write', 'a second write') : last);
  return `${what}${cause ? ` after ${cause}` : ''}${objects.length > 0 ? ', with objects' : ''}`;
}

/** Drops each step that could hang or harm a console. */
function withoutHazards({ steps, objects }: Script): Script {
  const kept: Step[] = [];
  for (const step of steps) if (isSafe({ steps: [...kept, step], objects })) kept.push(step);
  return { steps: kept, objects };
}

/** Every HALT has an enabled source that keeps firing, the LCD stays on, and DMA is read only once started. */
function isSafe({ steps }: Script): boolean {
  const last: Partial<Record<Place, number>> = {};
  const isAllowed = (action: Action): boolean => {
    const { IE = 0, TAC = 0, LCDC = 0, DMA } = last;
    if (action.kind === 'write') {
      last[action.place] = action.value;
      return action.place !== 'LCDC' || (action.value & LCD_ENABLE) !== 0;
    }
    if (action.kind === 'read') return action.place !== 'DMA' || DMA !== undefined;
    // At the two slow rates, an overflow can be frames away.
    const timerWakes = (IE & 0x04) !== 0 && (TAC === 5 || TAC === 6);
    return !action.kind.endsWith('halt') || timerWakes || ((IE & 0x01) !== 0 && LCDC !== 0);
  };
  const cycles = steps.reduce((sum, { wait }) => sum + wait, 0);
  return cycles < MAX_WAIT_CYCLES && steps.every(({ action }) => isAllowed(action));
}

function cuts({ steps, objects }: Script): Script[] {
  const lists = [
    ...steps.slice(1).map((_, i) => steps.slice(0, i + 1)),
    // A step gives its time to the next, so that the others keep their cycles.
    ...steps.slice(1).map((next, i) => {
      const wait = steps[i].wait + durationOf(steps[i].action) + next.wait;
      return without(replacing(steps, i + 1, { ...next, wait }), i);
    }),
  ];
  return [
    ...(objects.length > 0 ? [{ steps, objects: [] }] : []),
    ...lists.map((list) => ({ steps: list, objects })),
  ];
}

/** DMA from the echo upsets some flash cartridges, so a finding keeps it only if it must. */
function plainerValues(place: Place, value: number): number[] {
  if (place !== 'DMA') return fewerBits(value);
  return value === ECHO_PAGE ? [WRAM_PAGE] : [];
}

function simplifications({ steps, objects }: Script): Script[] {
  const lists = steps.flatMap(({ wait, action }, i) => {
    const waits = [0, wait % LINE_CYCLES, wait >> 1, wait - LINE_CYCLES, wait - 16, wait - 4, wait - 1];
    const values = action.kind === 'write' ? plainerValues(action.place, action.value) : [];
    const next = steps[i + 1];
    return [
      without(steps, i),
      ...distinct(waits.filter((less) => less >= 0 && less < wait)).map((less) =>
        replacing(steps, i, { wait: less, action }),
      ),
      ...values.map((value) => replacing(steps, i, { wait, action: { ...action, value } as Action })),
      ...(next && wait > 0
        ? [replacing(replacing(steps, i, { wait: 0, action }), i + 1, { ...next, wait: next.wait + wait })]
        : []),
    ];
  });
  return [
    ...objects.map((_, i) => ({ steps, objects: without(objects, i) })),
    ...lists.map((list) => ({ steps: list, objects })),
  ];
}
