import type { VNode } from 'preact';
import { hex } from '../../../../model/bits.js';
import { isWrite } from '../../../debugger/breakpoints.js';
import { formatSignal } from '../../../debugger/commands/looking.js';
import type { Cycle } from '../../../debugger/recording.js';
import type { SystemInfo } from '../../../core/facets/debugger.js';
import { Access, StepKind } from '../../../core/machine.js';

export const LABEL_WIDTH = 58;
const RULER_HEIGHT = 18;
const BAND_HEIGHT = 26;

const CHARACTER_WIDTH = 6.7;
const STEP_TONES = {
  [StepKind.Instruction]: 'step',
  [StepKind.Interrupt]: 'dispatch',
  [StepKind.Sleep]: 'asleep',
};

/** What a bus holds. Neighbouring cycles with the same key are drawn as one. */
interface Value {
  readonly key: unknown;
  readonly text: string;
  readonly tone?: string;
}

type Row = { name: string; group: string; description: string } & (
  | { level(cycle: Cycle): boolean; /** High for only this part of the cycle. */ pulse?: [number, number] }
  | { value(cycle: Cycle): Value | undefined }
);

interface WavesProps {
  info: SystemInfo;
  cycles: readonly Cycle[];
  /** How many of the cycles have happened. */
  past: number;
  hover: number | undefined;
  width: number;
  height: number;
  columnWidth: number;
}

export function Waves({ info, cycles, past, hover, width, height, columnWidth }: WavesProps): VNode {
  const rows = rowsOf(info);
  const groups = [...new Set(rows.map(({ group }) => group))];
  const top = RULER_HEIGHT + BAND_HEIGHT;
  const gap = height < 260 ? 2 : 6;
  const pitch = (height - top - groups.length * gap) / rows.length;
  // With the PPU stopped there are no dots to count, so the ruler numbers each instruction's cycles.
  const hasDots = cycles.some(({ beam }) => beam);
  const x = (column: number): number => Math.round(LABEL_WIDTH + column * columnWidth) + 0.5;
  const right = x(cycles.length);
  const now = x(Math.max(0, Math.min(past, cycles.length)));
  const steps = runs(cycles, ({ step }) => ({
    key: step.kind === StepKind.Sleep ? step.text : step,
    text: step.text,
    tone: STEP_TONES[step.kind],
  }));
  const rulerEvery = Math.ceil(28 / columnWidth);
  return (
    <svg class="waves" width={width} height={height} role="img" aria-label="Timing diagram">
      <path class="grid" d={cycles.map((_, column) => `M${x(column)} ${top}V${height}`).join('')} />
      <path class="boundary" d={steps.map(({ from }) => `M${x(from)} ${RULER_HEIGHT}V${height}`).join('')} />
      <text class="name" x={LABEL_WIDTH - 10} y={RULER_HEIGHT / 2 + 1}>
        {hasDots ? 'dot' : 'cycle'}
      </text>
      {cycles.map(
        ({ beam, stalled, number }, column) =>
          (column % rulerEvery === 0 || stalled > 0) && (
            <text class={stalled > 0 ? 'tick stall' : 'tick'} x={x(column + 0.5)} y={RULER_HEIGHT / 2 + 1}>
              {stalled > 0 ? `+${stalled}` : hasDots ? beam?.dot : number}
            </text>
          ),
      )}
      {steps.map(({ from, to, value }) => (
        <g class={value?.tone}>
          <title>{value?.text}</title>
          <rect
            x={x(from) + 1.5}
            y={RULER_HEIGHT}
            width={x(to) - x(from) - 3}
            height={BAND_HEIGHT - 6}
            rx={3}
          />
          <text x={(x(from) + x(to)) / 2} y={RULER_HEIGHT + BAND_HEIGHT / 2 - 2.5}>
            {shorten(value?.text ?? '', x(to) - x(from) - 5)}
          </text>
        </g>
      ))}
      {rows.map((row, index) => {
        const high = Math.round(top + index * pitch + groups.indexOf(row.group) * gap + 1) + 0.5;
        const low = high + Math.min(Math.round(pitch * 0.82), 20);
        return (
          <g class={`signal ${row.group}`} data-signal={row.name}>
            <text class="name" x={LABEL_WIDTH - 10} y={(high + low) / 2 + 0.5}>
              <title>{row.description}</title>
              {row.name}
            </text>
            {'level' in row ? (
              <Wire name={row.name} levels={cycles.map(row.level)} pulse={row.pulse} {...{ x, high, low }} />
            ) : (
              <Bus spans={runs(cycles, row.value)} {...{ x, high, low, now }} />
            )}
          </g>
        );
      })}
      <rect class="veil" x={now} y={0} width={right - now + 2} height={height} />
      {hover !== undefined && cycles[hover] && (
        <rect class="pointer" x={x(hover)} y={0} width={columnWidth} height={height} />
      )}
      {past >= 0 && past <= cycles.length && <path class="now" d={`M${now} ${height}V7l-4 -6h8l-4 6`} />}
    </svg>
  );
}

interface Lane {
  x(column: number): number;
  high: number;
  low: number;
}

function Wire({
  name,
  levels,
  pulse,
  x,
  high,
  low,
}: Lane & { name: string; levels: readonly boolean[]; pulse?: [number, number] }): VNode {
  const edges = levels.map((level, column) =>
    level && pulse
      ? `H${x(column + pulse[0])}V${high}H${x(column + pulse[1])}V${low}`
      : `H${x(column)}V${level ? high : low}`,
  );
  const path = `M${x(0)} ${levels[0] && !pulse ? high : low}${edges.join('')}H${x(levels.length)}`;
  return (
    <g class={`wire ${name.toLowerCase()}`}>
      <path class="under" d={`${path}V${low}H${x(0)}z`} />
      <path d={path} />
    </g>
  );
}

function Bus({ spans, x, high, low, now }: Lane & { spans: ReturnType<typeof runs>; now: number }): VNode {
  const middle = (high + low) / 2;
  return (
    <>
      {spans.map(({ from, to, value }) => {
        const [left, right] = [x(from), x(to)];
        if (!value) return <path class="floating" d={`M${left} ${middle}H${right}`} />;
        const slant = Math.min(3, (right - left) / 4);
        const text = [value.text, value.text.split(' ')[0]].find((each) => fits(each, right - left)) ?? '';
        // The present value is written beside the cursor, not under it or far from it.
        const beside = right > now && fits(text, now - left - 8);
        return (
          <g class={`value ${value.tone ?? ''}`}>
            <path
              d={`M${left} ${middle}L${left + slant} ${high}H${right - slant}L${right} ${middle}L${right - slant} ${low}H${left + slant}z`}
            />
            <text
              x={beside ? now - 8 - (text.length * CHARACTER_WIDTH) / 2 : (left + right) / 2}
              y={middle + 0.5}
            >
              {text}
            </text>
          </g>
        );
      })}
    </>
  );
}

function rowsOf(info: SystemInfo): Row[] {
  const active = ({ access }: Cycle): boolean => access !== Access.Idle && access !== Access.Sleep;
  const tone = ({ access, fetch }: Cycle): string =>
    isWrite(access) ? 'write' : fetch ? 'fetch' : access === Access.DmaRead ? 'dma' : 'read';
  // An idle cycle can still have an address: that which the 16-bit incrementer is working on.
  const address = (cycle: Cycle): Value | undefined =>
    active(cycle) || cycle.address !== 0
      ? { key: cycle, text: hex(cycle.address, 4), tone: active(cycle) ? tone(cycle) : 'idle' }
      : undefined;
  const data = (cycle: Cycle): Value | undefined =>
    active(cycle) ? { key: cycle, text: hex(cycle.data), tone: tone(cycle) } : undefined;
  return [
    {
      name: 'CLK',
      group: 'bus',
      description: `One period for each ${info.cycleName}`,
      level: () => true,
      pulse: [0, 0.5],
    },
    { name: 'ADDR', group: 'bus', description: 'The address; shaded for an opcode fetch', value: address },
    { name: 'DATA', group: 'bus', description: 'The byte read or written', value: data },
    {
      name: 'RD',
      group: 'bus',
      description: 'High in a read',
      level: (cycle) => active(cycle) && !isWrite(cycle.access),
    },
    { name: 'WR', group: 'bus', description: 'High in a write', level: ({ access }) => isWrite(access) },
    ...info.signals.map((signal, index): Row => {
      if (signal.format === undefined) return { ...signal, level: ({ signals }) => signals[index] !== 0 };
      const value = ({ signals: { [index]: key } }: Cycle): Value => ({
        key,
        text: formatSignal(signal, key, info),
        tone: signal.format === 'mode' ? `mode ${info.modes[key].tone}` : undefined,
      });
      return { ...signal, value };
    }),
  ];
}

function runs(
  cycles: readonly Cycle[],
  valueOf: (cycle: Cycle) => Value | undefined,
): { from: number; to: number; value: Value | undefined }[] {
  const spans: ReturnType<typeof runs> = [];
  cycles.map(valueOf).forEach((value, column) => {
    const last = spans.at(-1);
    if (last && last.value?.key === value?.key) last.to++;
    else spans.push({ from: column, to: column + 1, value });
  });
  return spans;
}

function fits(text: string, width: number): boolean {
  return text.length * CHARACTER_WIDTH < width - 4;
}

function shorten(text: string, width: number): string {
  const room = Math.floor(width / CHARACTER_WIDTH);
  const tight = text.replace(', ', ',');
  const [mnemonic] = text.split(' ');
  if (tight.length <= room) return text.length <= room ? text : tight;
  if (room > mnemonic.length + 3) return `${tight.slice(0, room - 1)}…`;
  return mnemonic.length <= room ? mnemonic : '';
}
