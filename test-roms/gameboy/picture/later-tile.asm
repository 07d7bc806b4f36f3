; A change to a tile shows wherever it is used
; Wrong: A change to a tile's bytes, made in VBlank, does not show
; Milestone: picture
; Needs: picture/tiles-8000 picture/bit-planes ppu/vram-open
; Rules: ppu.tile-data
; Source: Pan Docs, "Tile Data"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    four_colours MAP_0
    show_first LCD_ON
    ; Only the odd bytes of one tile, and only the even bytes of another.
    FOR ROW, 8
        store TILES + 16 * SOLID_1 + 2 * ROW + 1, $FF
        ld [TILES + 16 * SOLID_2 + 2 * ROW], a
    ENDR
    stay

    expect_area 34, 18, 4, 4, "3", "the tile whose second bytes were set"
    expect_area 42, 18, 4, 4, "3", "the tile whose first bytes were set"
    expect_area 26, 18, 4, 4, "0", "the blank tile"
