/** $2000 to $2007. */
export const enum Register {
  Control,
  Mask,
  Status,
  OamAddress,
  OamData,
  Scroll,
  Address,
  Data,
}

/** The bits of PPUCTRL ($2000). The low two go to the scroll position. */
export const enum Control {
  StepDown = 0x04,
  SpriteTable = 0x08,
  BackgroundTable = 0x10,
  TallSprites = 0x20,
  Nmi = 0x80,
}

/** The bits of PPUMASK ($2001). The top three are emphasis. */
export const enum Mask {
  Greyscale = 0x01,
  LeftBackground = 0x02,
  LeftSprites = 0x04,
  Background = 0x08,
  Sprites = 0x10,
}

/** The bits of PPUSTATUS ($2002). */
export const enum Status {
  Overflow = 0x20,
  SpriteZeroHit = 0x40,
  VerticalBlank = 0x80,
}

export const enum Line {
  PostRender = 240,
  VerticalBlank = 241,
  PreRender = 261,
}

export function spriteHeight(control: number): number {
  return control & Control.TallSprites ? 16 : 8;
}
