; Attributes scroll with their tiles, in either map
; Wrong: Attributes do not stay with their tile in a scrolled map at $9C00
; Milestone: cgb
; Needs: cgb/tile-palettes cgb/tile-flips picture/scroll-shape picture/map-9c00
; Rules: cgb.tile-attributes ppu.scroll
; Source: Pan Docs, "BG Map Attributes (CGB Mode only)"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    palette rBCPS, 1, WHITE, WHITE, WHITE, RED
    tiles MAP_1, 6, 6, 1, 1, SHAPE
    attributes MAP_1, 6, 6, FLIP_X | FLIP_Y | 1
    put rSCX, 11
    put rSCY, 13
    show LCD_ON | LCD_MAP_1

    expect_area 37, 35, 8, 8, "WWRWWWRR/WWWWWWWR/RWWRWWWW/WWWWWWWR/WRWWWWWR/WWWWRRRR/WWWWWWWR/WRRRRRRR", "a flipped tile with palette 1"
