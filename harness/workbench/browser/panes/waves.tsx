import { h, type VNode } from 'preact';
import { hex } from '../../../../model/bits.js';
import { isWrite } from '../../../debugger/breakpoints.js';
import { formatSignal } from '../../../debugger/commands/looking.js';
import type { Cycle } from '../../../debugger/recording.js';
import type { SystemInfo } from '../../../core/facets/debugger.js';
import { Access, StepKind } from '../../../core/machine.js';
import { drawLane, type Lane, type Pen, type Value } from '../../../core/waves.js';

export const LABEL_WIDTH = 58;
const RULER_HEIGHT = 18;
const BAND_HEIGHT = 26;

const pen = h as Pen<VNode>;
const STEP_TONES = {
  [StepKind.Instruction]: 'step',
  [StepKind.Interrupt]: 'dispatch',
  [StepKind.Sleep]: 'asleep',
};

type Row = Lane<Cycle> & { name: string; group: string; description: string };

const STEPS = {
  shape: 'box',
  value: ({ step }: Cycle): Value => ({
    key: step.kind === StepKind.Sleep ? step.text : step,
    text: step.text,
    tone: STEP_TONES[step.kind],
  }),
} as const;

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
  const steps = cycles.map((cycle) => STEPS.value(cycle).key);
  const starts = [...steps.keys()].filter((column) => steps[column] !== steps[column - 1]);
  const rulerEvery = Math.ceil(28 / columnWidth);
  return (
    <svg class="waves" width={width} height={height} role="img" aria-label="Timing diagram">
      <path class="grid" d={cycles.map((_, column) => `M${x(column)} ${top}V${height}`).join('')} />
      <path class="boundary" d={starts.map((column) => `M${x(column)} ${RULER_HEIGHT}V${height}`).join('')} />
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
      {drawLane(pen, STEPS, cycles, { x, high: RULER_HEIGHT, low: top - 6 })}
      {rows.map((row, index) => {
        const high = Math.round(top + index * pitch + groups.indexOf(row.group) * gap + 1) + 0.5;
        const low = high + Math.min(Math.round(pitch * 0.82), 20);
        return (
          <g
            class={`signal ${row.group} ${'level' in row ? row.name.toLowerCase() : ''}`}
            data-signal={row.name}
          >
            <text class="name" x={LABEL_WIDTH - 10} y={(high + low) / 2 + 0.5}>
              <title>{row.description}</title>
              {row.name}
            </text>
            {drawLane(pen, row, cycles, { x, high, low, cursor: now })}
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
      pulses: true,
    },
    {
      name: 'ADDR',
      group: 'bus',
      description: 'The address; shaded for an opcode fetch',
      shape: 'bus',
      value: address,
    },
    { name: 'DATA', group: 'bus', description: 'The byte read or written', shape: 'bus', value: data },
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
      return { ...signal, shape: 'bus', value };
    }),
  ];
}
