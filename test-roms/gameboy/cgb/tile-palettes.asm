; Bits 0 to 2 of a tile's attributes choose its palette
; Wrong: Bits 0 to 2 of a tile's attributes do not choose its palette
; Milestone: cgb
; Needs: cgb/colours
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
    eight_palettes rBCPS
    FOR NUMBER, 8
        tiles MAP_0, 3 + NUMBER, 2, 1, 1, SOLID_3
        attributes MAP_0, 3 + NUMBER, 2, NUMBER
    ENDR
    show LCD_ON

    expect_area 24, 16, 64, 8, "{EIGHT_COLOURS}", "tiles with palettes 0 to 7"
