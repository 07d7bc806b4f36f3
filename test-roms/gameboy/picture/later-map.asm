; A change to the map shows in the next frame
; Wrong: A change to the map, made in VBlank, does not show
; Milestone: picture
; Needs: picture/map-9800 ppu/vram-open
; Rules: ppu.tile-map
; Source: Pan Docs, "Tile Maps"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 5, 2, 1, 1, SOLID_3
    show_first LCD_ON
    tiles MAP_0, 3, 2, 1, 1, SOLID_3
    tiles MAP_0, 5, 2, 1, 1, BLANK
    stay

    expect_area 26, 18, 4, 4, "3", "the tile that was put in"
    expect_area 42, 18, 4, 4, "0", "the tile that was taken out"
