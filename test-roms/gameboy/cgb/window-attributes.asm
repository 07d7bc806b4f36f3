; The window's tiles have attributes too
; Wrong: The window's tiles do not follow their attributes
; Milestone: cgb
; Needs: cgb/tile-palettes cgb/tile-flips cgb/tile-bank picture/window-shape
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
    solid_in_bank_1
    palette rBCPS, 1, WHITE, WHITE, WHITE, RED
    tiles MAP_1, 0, 0, 1, 1, SHAPE
    attributes MAP_1, 0, 0, FLIP_X | FLIP_Y | 1
    attributes MAP_1, 1, 0, FROM_BANK_1
    window_at 43, 53
    show LCD_ON | LCD_WINDOW

    expect_area 43, 53, 8, 8, "WWRWWWRR/WWWWWWWR/RWWRWWWW/WWWWWWWR/WRWWWWWR/WWWWRRRR/WWWWWWWR/WRRRRRRR", "a flipped tile with palette 1"
    expect_area 51, 53, 8, 8, "K", "a tile from bank 1"
