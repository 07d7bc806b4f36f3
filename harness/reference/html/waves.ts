/** A bus timing diagram in SVG: a column for each cycle, and a row for the clock, each bus and each signal. */
import { hex } from '../../../model/bits.js';
import { markup, type Markup } from '../../report/markup.js';
import { follows, runsOf, type CycleFigure, type FigureCycle } from '../../core/figure.js';
import { drawLane, type Lane, type Pen, type Value } from '../../core/waves.js';

interface Column extends FigureCycle {
  readonly x: number;
}

type Row = Lane<Column> & { readonly name: string };

const GUTTER = 68;
const COLUMN = 66;
const ROLE_COLUMN = 80;
const GAP = 20;
const ROW = 28;
const HEIGHT = 20;
const MAX_COLUMNS = 12;

/** A long run is wrapped into strips of equal length. */
export function cycleDiagram(figure: CycleFigure): Markup {
  const { cycles } = figure;
  const length = Math.ceil(cycles.length / Math.ceil(cycles.length / MAX_COLUMNS));
  const strips = Array.from({ length: Math.ceil(cycles.length / length) }, (_, index) =>
    cycles.slice(index * length, (index + 1) * length),
  );
  return markup`${strips.map((strip) => drawStrip(figure, strip))}`;
}

function drawStrip(figure: CycleFigure, cycles: readonly FigureCycle[]): Markup {
  const hasRoles = cycles.some(({ role }) => role);
  const width = hasRoles ? ROLE_COLUMN : COLUMN;
  let right = GUTTER;
  const columns = cycles.map((cycle, index) => {
    const x = right + (index > 0 && !follows(cycle, cycles[index - 1]) ? GAP : 0);
    right = x + width;
    return { ...cycle, x };
  });
  const rows = rowsOf(figure, hasRoles);
  const height = rows.length * ROW;
  const stretches = runsOf(columns, (a, b) => !follows(a, b));
  const grid = columns.map(({ x }) => `M${x} 0V${height}m${width} 0V0`).join('');
  const summary = cycles.map(({ number, access, address }) =>
    `${number} ${access} ${address === undefined ? '' : hex(address, 4)}`.trim(),
  );
  return markup`<svg class="waves lanes" viewBox="0 0 ${right + 1} ${height}" width="${right + 1}" height="${height}" role="img" aria-label="Bus timing by ${figure.unit}: ${summary.join(', ')}">
    ${columns.map(({ x, marked }) => marked && markup`<rect class="marked" x="${x}" width="${width}" height="${height}"/>`)}
    <path class="grid" d="${grid}"/>
    ${stretches.slice(1).map(([{ x }]) => label(x - GAP / 2, (height - HEIGHT) / 2, '⋯', 'faint'))}
    ${rows.map((row, index) => {
      const y = index * ROW + (ROW - HEIGHT) / 2;
      const lanes = stretches.map((stretch) =>
        drawLane(pen, row, stretch, {
          x: (column) => stretch[0].x + column * width,
          high: y,
          low: y + HEIGHT,
        }),
      );
      return markup`<g class="${row.name === 'clock' && 'clock'}">${label(GUTTER - 10, y, row.name, 'name')}${lanes}</g>\n`;
    })}</svg>`;
}

function rowsOf({ unit, signals }: CycleFigure, hasRoles: boolean): Row[] {
  const texts = (name: string, text: (column: Column) => string, tone?: (column: Column) => string): Row => ({
    name,
    shape: 'text',
    value: (column) => ({ key: column, text: text(column), tone: tone?.(column) ?? 'faint' }),
  });
  const bus = (name: 'address' | 'data', digits: number): Row => ({
    name,
    shape: 'bus',
    value: (column) =>
      column[name] === undefined
        ? undefined
        : { key: column, text: hex(column[name], digits), tone: toneOf(column) },
  });
  let step = 0;
  return [
    texts(unit, ({ number }) => String(number)),
    { name: 'clock', level: () => true, pulses: true },
    {
      name: 'running',
      shape: 'box',
      value: (column) => ({ key: column.first ? ++step : step, text: column.step, tone: 'step' }),
    },
    texts('bus', accessText, (column) => `access ${toneOf(column)}`),
    bus('address', 4),
    ...(hasRoles ? [texts('from', ({ role = '' }) => role)] : []),
    bus('data', 2),
    ...signals.map(({ name, wire }, row): Row => {
      const value = ({ values }: Column): Value => ({ key: values[row], text: values[row], tone: 'signal' });
      return wire ? { name, level: ({ values }) => values[row] !== '0' } : { name, shape: 'bus', value };
    }),
  ];
}

function accessText({ access, dummy }: Column): string {
  return dummy ? `dummy ${access}` : access.replace('DMA ', '');
}

function toneOf({ access, dummy }: Column): string {
  return `${access.replace('DMA ', '')}${dummy ? ' dummy' : ''}`;
}

const pen: Pen<Markup> = (tag, attributes, ...children) =>
  markup`<${tag}${Object.entries(attributes).map(([name, value]) => markup` ${name}="${value}"`)}>${children}</${tag}>`;

function label(x: number, y: number, text: string, style: string): Markup {
  return markup`<text class="${style}" x="${x}" y="${y + HEIGHT / 2 + 0.5}">${text}</text>`;
}
