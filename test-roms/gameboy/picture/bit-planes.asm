; The first byte of a tile's row gives bit 0 of each colour, and the second bit 1
; Wrong: The two bytes of a tile's row are combined wrongly; the first gives bit 0 of each colour, and the second bit 1
; Milestone: picture
; Needs: picture/map-9800
; Rules: ppu.tile-data
; Source: Pan Docs, "Data format"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 3, 2, 1, 1, SOLID_1
    tiles MAP_0, 5, 2, 1, 1, SOLID_2
    show LCD_ON

    expect_area 26, 18, 4, 4, "1", "a tile whose rows are $FF $00"
    expect_area 42, 18, 4, 4, "2", "a tile whose rows are $00 $FF"
