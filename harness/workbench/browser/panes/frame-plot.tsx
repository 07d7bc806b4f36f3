import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { ASLEEP, type FrameEvent, type FrameMap, UNPAINTED } from '../../../debugger/frame-map.js';
import type { SystemInfo } from '../../../core/facets/debugger.js';
import type { Beam } from '../../../core/machine.js';

export interface Series {
  readonly name: string;
  readonly tone: string;
  readonly events: readonly FrameEvent[];
}

interface Size {
  readonly width: number;
  readonly height: number;
}

interface Area {
  readonly left: number;
  readonly top: number;
  readonly dotWidth: number;
  readonly lineHeight: number;
}

interface FramePlotProps {
  map: FrameMap;
  info: SystemInfo;
  size: Size;
  area: Area;
  series: readonly Series[];
  shown: readonly Series[];
  pointer: Beam | undefined;
}

const MARGIN = { left: 38, top: 24, right: 16, bottom: 10 };
const KEY_ROW = 18;
const CHARACTER_WIDTH = 6.7;

export function plotArea(size: Size, info: SystemInfo, series: readonly Series[]): Area {
  const keyRows = Math.max(2, 1 + (keyOf(size, info, series).at(-1)?.row ?? 0));
  return {
    ...MARGIN,
    dotWidth: Math.max(1, size.width - MARGIN.left - MARGIN.right) / info.dotsPerLine,
    lineHeight: Math.max(1, size.height - MARGIN.top - MARGIN.bottom - keyRows * KEY_ROW) / info.lines,
  };
}

export function FramePlot({ map, info, size, area, series, shown, pointer }: FramePlotProps): VNode {
  const { lines, dotsPerLine } = info;
  const x = (dot: number): number => Math.round(10 * (area.left + dot * area.dotWidth)) / 10;
  const y = (line: number): number => Math.round(10 * (area.top + line * area.lineHeight)) / 10;
  const shapes = useMemo(() => modeShapes(map.cells, info), [map]);
  const radius = Math.max(1.3, Math.min(2.2, area.lineHeight * 0.75));
  const { beam } = map;
  return (
    <svg class="plot" {...size} role="img" aria-label={`Frame map, ${dotsPerLine} dots by ${lines} lines`}>
      <pattern id="asleep" width={4} height={4} patternUnits="userSpaceOnUse">
        <path class="hatch" d="M-1 1l2-2M0 4l4-4M3 5l2-2" />
      </pattern>
      <rect class="mode off" x={x(0)} y={y(0)} width={x(dotsPerLine) - x(0)} height={y(lines) - y(0)} />
      {info.modes.map(({ tone }, mode) => (
        <path class={`mode cells ${tone}`} d={outline(shapes.modes[mode] ?? [], x, y)} />
      ))}
      <path class="cells" fill="url(#asleep)" d={outline(shapes.asleep, x, y)} />
      {shown.map(({ tone, events }) => (
        <path
          class={`marks ${tone}`}
          d={events
            .map((event) =>
              event.beam
                ? mark(
                    tone,
                    x(event.beam.dot + 0.5),
                    y(event.beam.line + 0.5),
                    events.length > 12 ? radius : 3,
                  )
                : '',
            )
            .join('')}
        />
      ))}
      {beam ? (
        <>
          <path
            class="veil earlier"
            d={`M${x(beam.dot + 1)} ${y(beam.line)}H${x(dotsPerLine)}V${y(lines)}H${x(0)}V${y(beam.line + 1)}H${x(beam.dot + 1)}z`}
          />
          <path
            class="now sweep"
            d={`M${x(0) - 4} ${y(beam.line + 0.5)}H${x(dotsPerLine)}M${x(beam.dot + 0.5)} ${y(0) - 4}V${y(lines)}`}
          />
          <circle class="now beam" cx={x(beam.dot + 0.5)} cy={y(beam.line + 0.5)} r={5} />
        </>
      ) : (
        <>
          <path class="veil" d={`M${x(0)} ${y(0)}H${x(dotsPerLine)}V${y(lines)}H${x(0)}z`} />
          <text x={x(dotsPerLine / 2)} y={y(lines / 2)}>
            The LCD is off now
          </text>
        </>
      )}
      <text class="name" x={x(0) - 8} y={y(0) - 13}>
        dot
      </text>
      {ticks(dotsPerLine, dotsPerLine % 8 === 0 ? 80 : 64, 28 / area.dotWidth).map((dot) => (
        <>
          <path class="boundary" d={`M${x(dot)} ${y(0)}v-4`} />
          <text class="tick" x={x(dot)} y={y(0) - 13}>
            {dot}
          </text>
        </>
      ))}
      {ticks(lines, info.height / 6, 12 / area.lineHeight).map((line) => (
        <>
          <path class="boundary" d={`M${x(0)} ${y(line)}h-4`} />
          <text class="name" x={x(0) - 8} y={y(line) + 1}>
            {line}
          </text>
        </>
      ))}
      {keyOf(size, info, series).map(({ text, tone, left, row, swatch }) => {
        const middle = y(lines) + 5 + (row + 0.5) * KEY_ROW;
        return (
          <g>
            {swatch ? (
              <rect
                class={tone ? `mode ${tone}` : undefined}
                fill="url(#asleep)"
                x={left}
                y={middle - 5}
                width={10}
                height={10}
                rx={2}
              />
            ) : (
              <path class={`marks ${tone}`} d={mark(tone, left + 5, middle, 3)} />
            )}
            <text class="key" x={left + 15} y={middle + 0.5}>
              {text}
            </text>
          </g>
        );
      })}
      {pointer && <circle class="pointer" cx={x(pointer.dot + 0.5)} cy={y(pointer.line + 0.5)} r={6} />}
    </svg>
  );
}

/** The key's entries, flowed into rows: the modes, then on a new row the events. */
function keyOf(
  { width }: Size,
  { modes }: SystemInfo,
  series: readonly Series[],
): { text: string; tone: string; swatch: boolean; left: number; row: number }[] {
  const swatches = [...modes, { name: 'CPU asleep', tone: '' }].map(({ name, tone }) => ({
    text: name,
    tone,
    swatch: true,
  }));
  const marks = series
    .filter(({ events }) => events.some(({ beam }) => beam))
    .map(({ name, tone, events }) => ({
      text: `${name} ×${events.length}`,
      tone,
      swatch: false,
    }));
  let [left, row] = [MARGIN.left, 0];
  return [...swatches, ...marks].map((entry) => {
    const length = 24 + entry.text.length * CHARACTER_WIDTH;
    if (entry === marks[0] || left + length > width + 8) [left, row] = [MARGIN.left, row + 1];
    left += length;
    return { ...entry, left: left - length, row };
  });
}

/** The end is marked too, if it is `room` past the last multiple. */
function ticks(end: number, every: number, room: number): number[] {
  const multiples = Array.from({ length: Math.ceil(end / every) }, (_, index) => index * every);
  return end % every < room ? multiples : [...multiples, end];
}

function mark(tone: string, x: number, y: number, radius: number): string {
  if (tone === 'taken')
    return `M${x - radius} ${y - radius}l${radius * 2.2} ${radius}l${-radius * 2.2} ${radius}z`;
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${radius * 2} 0a${radius} ${radius} 0 1 0 ${-radius * 2} 0`;
}

type Block = { from: number; to: number; top: number; bottom: number };

/** Runs of dots, joined with the same run on the line above. */
function modeShapes(
  cells: Uint8Array,
  { dotsPerLine, modes: names }: SystemInfo,
): { modes: Block[][]; asleep: Block[] } {
  const blocks = (belongs: (cell: number) => boolean): Block[] => {
    const found: Block[] = [];
    const open = new Map<number, Block>();
    for (let line = 0; line * dotsPerLine < cells.length; line++) {
      const row = cells.subarray(line * dotsPerLine, (line + 1) * dotsPerLine);
      for (let to = 0; to < dotsPerLine; to++) {
        const from = to;
        while (to < dotsPerLine && row[to] !== UNPAINTED && belongs(row[to])) to++;
        if (to === from) continue;
        const above = open.get(from);
        if (above?.to === to && above.bottom === line) above.bottom++;
        else open.set(from, found[found.push({ from, to, top: line, bottom: line + 1 }) - 1]);
      }
    }
    return found;
  };
  const modes = names.map((_, mode) => blocks((cell) => (cell & ~ASLEEP) === mode));
  return { modes, asleep: blocks((cell) => (cell & ASLEEP) !== 0) };
}

function outline(blocks: readonly Block[], x: (dot: number) => number, y: (line: number) => number): string {
  return blocks
    .map(({ from, to, top, bottom }) => `M${x(from)} ${y(top)}H${x(to)}V${y(bottom)}H${x(from)}z`)
    .join('');
}
