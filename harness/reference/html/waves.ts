/** A bus timing diagram in SVG: a column for each cycle, and a row for the clock, each bus and each signal. */
import { hex } from '../../../model/bits.js';
import { markup, type Markup } from '../../report/markup.js';
import { follows, runsOf, type CycleFigure, type FigureCycle } from '../../core/figure.js';

interface Column extends FigureCycle {
  readonly x: number;
}

interface Row {
  readonly name: string;
  draw(columns: readonly Column[], y: number): Markup | Markup[];
}

const GUTTER = 68;
const COLUMN = 58;
const ROLE_COLUMN = 80;
const GAP = 20;
const ROW = 28;
const HEIGHT = 20;
const SLANT = 4;
const CHARACTER = 6.7;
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
  const rows = rowsOf(figure, width, hasRoles);
  const height = rows.length * ROW;
  const stretches = runsOf(columns, (a, b) => !follows(a, b));
  const grid = columns.map(({ x }) => `M${x} 0V${height}m${width} 0V0`).join('');
  const summary = cycles.map(({ number, access, address }) =>
    `${number} ${access} ${address === undefined ? '' : hex(address, 4)}`.trim(),
  );
  return markup`<svg class="waves" viewBox="0 0 ${right + 1} ${height}" width="${right + 1}" height="${height}" role="img" aria-label="Bus timing by ${figure.unit}: ${summary.join(', ')}">
    ${columns.map(({ x, marked }) => marked && markup`<rect class="marked" x="${x}" width="${width}" height="${height}"/>`)}
    <path class="grid" d="${grid}"/>
    ${stretches.slice(1).map(([{ x }]) => label(x - GAP / 2, (height - HEIGHT) / 2, '⋯', 'faint'))}
    ${rows.map(({ name, draw }, index) => {
      const y = index * ROW + (ROW - HEIGHT) / 2;
      return markup`${label(GUTTER - 10, y, name, 'name')}${stretches.map((stretch) => draw(stretch, y))}\n`;
    })}</svg>`;
}

function rowsOf({ unit, signals }: CycleFigure, width: number, hasRoles: boolean): Row[] {
  const texts = (name: string, text: (column: Column) => string, style: (column: Column) => string): Row => ({
    name,
    draw: (columns, y) =>
      columns.map((column) => label(column.x + width / 2, y, text(column), style(column))),
  });
  const bus = (name: string, field: 'address' | 'data', digits: number): Row => ({
    name,
    draw: (columns, y) =>
      columns.map((column) => {
        const value = column[field];
        if (value === undefined)
          return markup`<path class="floating" d="M${column.x} ${y + HEIGHT / 2}h${width}"/>`;
        return cell(column.x, y, width, hex(value, digits), toneOf(column));
      }),
  });
  const clock: Row = {
    name: 'clock',
    draw: (columns, y) =>
      markup`<path class="clock" d="M${columns[0].x} ${y + 16}${`v-12h${width / 2}v12h${width / 2}`.repeat(columns.length)}"/>`,
  };
  const steps: Row = {
    name: 'running',
    draw: (columns, y) =>
      runsOf(columns, ({ first }) => first).map((run) => {
        const [{ x, step }] = run;
        const span = run.length * width;
        return markup`<rect class="step" x="${x + 1}" y="${y}" width="${span - 2}" height="${HEIGHT}" rx="4"/>${fitted(x, y, span, step)}`;
      }),
  };
  const signalRows = signals.map(({ name, wire }, row): Row => ({
    name,
    draw(columns, y) {
      const levels = columns.map(({ values }) => y + (values[row] === '0' ? HEIGHT - 2 : 2));
      if (wire)
        return markup`<path class="wire" d="M${columns[0].x} ${levels[0]}${levels.map((level) => `V${level}h${width}`)}"/>`;
      return runsOf(columns, (a, b) => a.values[row] !== b.values[row]).map((run) =>
        cell(run[0].x, y, run.length * width, run[0].values[row], 'signal'),
      );
    },
  }));
  return [
    texts(
      unit,
      ({ number }) => String(number),
      () => 'faint',
    ),
    clock,
    steps,
    texts('bus', accessText, (column) => `access ${toneOf(column)}`),
    bus('address', 'address', 4),
    ...(hasRoles
      ? [
          texts(
            'from',
            ({ role = '' }) => role,
            () => 'faint',
          ),
        ]
      : []),
    bus('data', 'data', 2),
    ...signalRows,
  ];
}

function accessText({ access, dummy }: Column): string {
  return dummy ? `dummy ${access}` : access.replace('DMA ', '');
}

function toneOf({ access, dummy }: Column): string {
  return `${access.replace('DMA ', '')}${dummy ? ' dummy' : ''}`;
}

function cell(x: number, y: number, width: number, text: string, tone: string): Markup {
  const [half, flat] = [HEIGHT / 2, width - 2 * SLANT];
  const outline = `M${x} ${y + half}l${SLANT} ${-half}h${flat}l${SLANT} ${half}l${-SLANT} ${half}h${-flat}z`;
  return markup`<path class="cell ${tone}" d="${outline}"/>${fitted(x, y, width, text)}`;
}

/** Text that is a little too long is squeezed; of text that is far too long, the first word stays. */
function fitted(x: number, y: number, width: number, text: string): Markup {
  const room = width - 8;
  const shown = text.length * CHARACTER > 1.5 * room ? text.split(' ')[0] : text;
  const squeeze =
    shown.length * CHARACTER > room && markup` textLength="${room}" lengthAdjust="spacingAndGlyphs"`;
  return markup`<text x="${x + width / 2}" y="${y + 14}"${squeeze}>${shown}</text>`;
}

function label(x: number, y: number, text: string, style: string): Markup {
  return markup`<text class="${style}" x="${x}" y="${y + 14}">${text}</text>`;
}
