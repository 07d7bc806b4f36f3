import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { hex } from '../../../../model/bits.js';
import type { ObjectEntry, Palette, Sheet } from '../../../core/facets/inspector.js';
import { cssColor, Picture, useSize } from '../widgets.js';

const GAP = 12;
const CAPTION_HEIGHT = 22;

/** Tiles or maps, as large as they will fit. */
export function SheetsPane({ sheets }: { sheets: readonly Sheet[] }): VNode {
  const [box, size] = useSize();
  const [hover, setHover] = useState<{ sheet: number; cell: number }>();
  const { width, height } = sheets[0];
  const scaleIn = (columns: number): number =>
    Math.min(
      ((size.width + GAP) / columns - GAP - 1) / width,
      ((size.height + GAP) / Math.ceil(sheets.length / columns) - GAP - CAPTION_HEIGHT) / height,
    );
  const best = Math.max(0.5, ...sheets.map((_, index) => scaleIn(index + 1)));
  const scale = best < 1 ? best : Math.floor(best * 2) / 2;
  const point = (sheet: number, { offsetX, offsetY }: MouseEvent): void =>
    setHover({
      sheet,
      cell: Math.floor(offsetY / scale / 8) * (width / 8) + Math.floor(offsetX / scale / 8),
    });
  const pointed =
    hover && sheets[hover.sheet]?.addresses[hover.cell] !== undefined
      ? { ...sheets[hover.sheet], cell: hover.cell }
      : undefined;
  return (
    <>
      <div ref={box} class="sheets scroll padded">
        {sheets.map((sheet, index) => (
          <figure class={scale < 1 ? 'reduced' : undefined}>
            <figcaption>{sheet.title}</figcaption>
            <div
              style={{ width: `${width * scale}px`, height: `${height * scale}px` }}
              onMouseMove={(event) => point(index, event)}
              onMouseLeave={() => setHover(undefined)}
            >
              <Picture bitmap={sheet} label={sheet.title} />
              <Overlay sheet={sheet} cell={hover?.sheet === index ? hover.cell : undefined} />
            </div>
          </figure>
        ))}
      </div>
      <p class="bar foot readout">
        {pointed ? (
          `tile $${hex(pointed.tiles[pointed.cell])} · address $${hex(pointed.addresses[pointed.cell], 4)}`
        ) : (
          <span class="note">
            Point at a tile for its number and address.
            {sheets.some(({ viewport }) => viewport) && ' The outline is the scroll position.'}
          </span>
        )}
      </p>
    </>
  );
}

function Overlay({
  sheet: { width, height, viewport },
  cell,
}: {
  sheet: Sheet;
  cell: number | undefined;
}): VNode {
  const corners = viewport
    ? [0, width].flatMap((across) =>
        [0, height].map((down) => ({ x: viewport.x - across, y: viewport.y - down })),
      )
    : [];
  return (
    <svg viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
      {corners.map((corner) => (
        <rect {...viewport} {...corner} />
      ))}
      {cell !== undefined && (
        <rect x={(cell * 8) % width} y={Math.floor((cell * 8) / width) * 8} width={8} height={8} />
      )}
    </svg>
  );
}

export function ObjectsPane({ objects }: { objects: readonly ObjectEntry[] }): VNode {
  return (
    <ol class="objects scroll padded" tabIndex={0} aria-label="Objects">
      {objects.map(({ x, y, tile, notes, visible, picture }, index) => (
        <li class={visible ? undefined : 'unseen'} title={visible ? notes : `Off screen; ${notes}`}>
          <Picture bitmap={picture} label={`Object ${index}`} />
          <div>
            <p>
              <b>{index}</b> x {x}, y {y}
            </p>
            <p class="note">
              ${hex(tile)}, {notes}
            </p>
          </div>
        </li>
      ))}
    </ol>
  );
}

export function PalettesPane({ palettes }: { palettes: readonly Palette[] }): VNode {
  return (
    <div
      class="palettes scroll padded"
      tabIndex={0}
      style={{ gridTemplateRows: `repeat(${Math.max(3, palettes.length / 2)}, auto)` }}
    >
      {palettes.map(({ name, colors }) => (
        <div>
          <span>{name}</span>
          {colors.map(({ pixel, code }) => (
            <span class="swatch">
              <i style={{ background: cssColor(pixel) }} />
              {code}
            </span>
          ))}
        </div>
      ))}
    </div>
  );
}
