/** Draws the lanes of a timing diagram in SVG, for the reference pages and the logic analyser alike. */
import { runsOf } from './figure.js';

/** Makes an element, as Preact's `h` does. */
export type Pen<Node> = (
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
) => Node;

/** What a lane holds in one cycle. Neighbouring cycles with the same key are drawn as one. */
export interface Value {
  readonly key: unknown;
  readonly text: string;
  /** Class names. */
  readonly tone?: string;
}

/** A wire; a bus, which floats where it has no value; a row of boxes; or bare text. */
export type Lane<Cycle> =
  | { level(cycle: Cycle): boolean; /** High for only the first half of the cycle. */ pulses?: boolean }
  | { shape: 'bus' | 'box' | 'text'; value(cycle: Cycle): Value | undefined };

export interface Place {
  /** The left edge of a column. */
  x(column: number): number;
  readonly high: number;
  readonly low: number;
  /** Where a cursor stands. The value that it crosses is written beside it. */
  readonly cursor?: number;
}

const CHARACTER_WIDTH = 6.7;
const SLANT = 3;

export function drawLane<Node, Cycle>(
  h: Pen<Node>,
  lane: Lane<Cycle>,
  cycles: readonly Cycle[],
  place: Place,
): Node {
  if ('level' in lane) return drawWire(h, cycles.map(lane.level), lane.pulses ?? false, place);
  const { x, high, low, cursor = Infinity } = place;
  const middle = (high + low) / 2;
  const columns = cycles.map((cycle, column) => ({ column, value: lane.value(cycle) }));
  const spans = runsOf(columns, (one, other) => one.value?.key !== other.value?.key).map((run) => {
    const [{ column, value }] = run;
    const [left, right] = [x(column), x(column + run.length)];
    if (!value) return h('path', { class: 'floating', d: `M${left} ${middle}H${right}` });
    const text = shorten(
      value.text,
      right - left - (lane.shape === 'text' ? -CHARACTER_WIDTH : 4),
      lane.shape === 'box',
    );
    const width = text.length * CHARACTER_WIDTH;
    const isCrossed = lane.shape === 'bus' && right > cursor && width < cursor - left - 12;
    const words = h(
      'text',
      { x: isCrossed ? cursor - 8 - width / 2 : (left + right) / 2, y: middle + 0.5 },
      text,
    );
    const tone = value.tone ?? '';
    if (lane.shape === 'text') return h('g', { class: tone }, words);
    if (lane.shape === 'box') {
      const box = h('rect', { x: left + 1.5, y: high, width: right - left - 3, height: low - high, rx: 3 });
      return h('g', { class: tone }, h('title', {}, value.text), box, words);
    }
    const slant = Math.min(SLANT, (right - left) / 4);
    const d = `M${left} ${middle}L${left + slant} ${high}H${right - slant}L${right} ${middle}L${right - slant} ${low}H${left + slant}z`;
    return h('g', { class: `value ${tone}` }, h('path', { d }), words);
  });
  return h('g', {}, ...spans);
}

function drawWire<Node>(
  h: Pen<Node>,
  levels: readonly boolean[],
  pulses: boolean,
  { x, high, low }: Place,
): Node {
  const edges = levels.map(
    (level, column) => `H${x(column)}V${level ? high : low}${pulses ? `H${x(column + 0.5)}V${low}` : ''}`,
  );
  const d = `M${x(0)} ${levels[0] && !pulses ? high : low}${edges.join('')}H${x(levels.length)}`;
  return h(
    'g',
    { class: 'wire' },
    h('path', { class: 'under', d: `${d}V${low}H${x(0)}z` }),
    h('path', { d }),
  );
}

/** Text that is too long loses its end, if it may, or else all but its first word. */
function shorten(text: string, width: number, mayTrail: boolean): string {
  const room = Math.floor(width / CHARACTER_WIDTH);
  const tight = text.replace(', ', ',');
  const [word] = text.split(' ');
  if (tight.length <= room) return text.length <= room ? text : tight;
  if (mayTrail && room > word.length + 3) return `${tight.slice(0, room - 1)}…`;
  return word.length <= room ? word : '';
}
