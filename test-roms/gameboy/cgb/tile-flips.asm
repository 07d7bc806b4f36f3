; Bits 5 and 6 of a tile's attributes mirror it
; Wrong: Bits 5 and 6 of a tile's attributes do not mirror it
; Milestone: cgb
; Needs: cgb/colours picture/tile-rows picture/tile-columns
; Rules: cgb.tile-attributes
; Source: Pan Docs, "BG Map Attributes (CGB Mode only)"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 2, 3, 1, SHAPE
    attributes MAP_0, 3, 2, FLIP_X
    attributes MAP_0, 4, 2, FLIP_Y
    attributes MAP_0, 5, 2, FLIP_X | FLIP_Y
    show LCD_ON

    expect_area 24, 16, 8, 8, "WKKKKKKK/WWWWWWWK/WWWWKKKK/WKWWWWWK/WWWWWWWK/KWWKWWWW/WWWWWWWK/WWKWWWKK", "the tile with bit 5"
    expect_area 32, 16, 8, 8, "KKWWWKWW/KWWWWWWW/WWWWKWWK/KWWWWWWW/KWWWWWKW/KKKKWWWW/KWWWWWWW/KKKKKKKW", "the tile with bit 6"
    expect_area 40, 16, 8, 8, "WWKWWWKK/WWWWWWWK/KWWKWWWW/WWWWWWWK/WKWWWWWK/WWWWKKKK/WWWWWWWK/WKKKKKKK", "the tile with both"
