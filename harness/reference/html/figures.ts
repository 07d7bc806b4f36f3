import { markup, type Markup } from '../../report/markup.js';
import type { Figure, LineFigure } from '../../core/figure.js';
import { cycleDiagram } from './waves.js';

const GUTTER = 68;
const DOT = 1.5;
const ROW = 46;
const AXIS = 24;
const TICK = 80;

export function figureHtml(figure: Figure): Markup {
  const caption = figure.title && markup`<figcaption>${figure.title}</figcaption>`;
  return markup`<figure>${caption}<div class="scrolls" tabindex="0">${drawing(figure)}</div></figure>\n`;
}

function drawing(figure: Figure): Markup {
  if (figure.kind === 'cycles') return cycleDiagram(figure);
  if (figure.kind === 'lines') return lineDiagram(figure);
  return markup`<img class="screen" src="data:image/png;base64,${figure.png}" width="${2 * figure.width}" height="${2 * figure.height}" alt="The screen that the example draws">`;
}

/** A bar for each scanline, divided into the PPU's modes. */
function lineDiagram({ dots, lines }: LineFigure): Markup {
  const at = (dot: number): number => GUTTER + dot * DOT;
  const [width, height] = [at(dots) + 14, AXIS + lines.length * ROW];
  const ticks = [...Array.from({ length: Math.floor(dots / TICK) + 1 }, (_, index) => index * TICK), dots];
  const rows = lines.map(({ line, label, spans }, index) => {
    const y = AXIS + index * ROW + 18;
    const bars = spans.map(({ mode, tone, start, dots: length }) => {
      const text = [`mode ${mode}: ${length}`, `mode ${mode[0]}: ${length}`, String(length)].find(
        (each) => each.length * 7 < length * DOT,
      );
      return markup`<rect class="mode ${tone}" x="${at(start)}" y="${y}" width="${length * DOT}" height="22"/>
        <text x="${at(start + length / 2)}" y="${y + 15}">${text}</text>`;
    });
    return markup`<text class="name" x="${GUTTER - 10}" y="${y + 15}">line ${line}</text>
      <text class="remark" x="${GUTTER + 4}" y="${y - 5}">${label}</text>${bars}\n`;
  });
  const summary = lines.map(
    ({ line, spans }) =>
      `line ${line}: ${spans.map((span) => `${span.mode} for ${span.dots} dots`).join(', ')}`,
  );
  return markup`<svg class="waves" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img" aria-label="${summary.join('; ')}">
    <path class="grid" d="${ticks.map((dot) => `M${at(dot)} ${AXIS - 4}V${height}`)}"/>
    <text class="name" x="${GUTTER - 10}" y="14">dot</text>
    ${ticks.map((dot) => markup`<text class="faint" x="${at(dot)}" y="14">${dot}</text>`)}
    ${rows}</svg>`;
}
