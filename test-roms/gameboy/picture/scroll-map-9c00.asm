; The map at $9C00 wraps like the one at $9800
; Wrong: The map at $9C00 does not wrap round to itself
; Milestone: picture
; Needs: picture/wrap-x picture/wrap-y picture/map-9c00
; Rules: ppu.scroll ppu.tile-map
; Source: Pan Docs, "FF42-FF43 - SCY, SCX"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_1, 31, 31, 1, 1, SOLID_3
    tiles MAP_1, 2, 2, 1, 1, SOLID_3
    put rSCX, 230
    put rSCY, 230
    show LCD_ON | LCD_MAP_1

    expect_alone 18, 18, 8, 8, "3", "the map's last tile"
    expect_alone 42, 42, 8, 8, "3", "the tile in row 2, column 2"
