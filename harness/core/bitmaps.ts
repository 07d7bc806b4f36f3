import type { Bitmap, Sheet } from './facets/inspector.js';

/** A tile of two bit planes, as both systems store them. */
export interface TileArt {
  /** The low plane of a row, with the high plane in the byte above. */
  row(y: number): number;
  /** Four pixels. */
  readonly colors: ArrayLike<number>;
  readonly flipX?: boolean;
  readonly flipY?: boolean;
}

export function drawSheet(
  title: string,
  columns: number,
  rows: number,
  cell: (column: number, row: number) => TileArt & { address: number; tile: number },
): Sheet {
  const bitmap = blank(columns * 8, rows * 8);
  const addresses = new Uint16Array(columns * rows);
  const tiles = new Uint8Array(columns * rows);
  for (let index = 0; index < columns * rows; index++) {
    const [column, row] = [index % columns, Math.floor(index / columns)];
    const art = cell(column, row);
    addresses[index] = art.address;
    tiles[index] = art.tile;
    drawTile(bitmap, column * 8, row * 8, 8, art);
  }
  return { ...bitmap, title, addresses, tiles };
}

/** Colour 0 of an object is transparent. */
export function drawObject(height: number, art: TileArt): Bitmap {
  const bitmap = blank(8, height);
  drawTile(bitmap, 0, 0, height, { ...art, colors: [0, art.colors[1], art.colors[2], art.colors[3]] });
  return bitmap;
}

function blank(width: number, height: number): Bitmap {
  return { width, height, pixels: new Int32Array(width * height) };
}

function drawTile({ width, pixels }: Bitmap, left: number, top: number, height: number, art: TileArt): void {
  for (let y = 0; y < height; y++) {
    const planes = art.row(art.flipY ? height - 1 - y : y);
    for (let x = 0; x < 8; x++) {
      const bits = planes >> (art.flipX ? x : 7 - x);
      pixels[(top + y) * width + left + x] = art.colors[(bits & 1) | ((bits >> 7) & 2)];
    }
  }
}
