; LCDC bit 4 does not move the objects' tiles
; Wrong: Clearing LCDC bit 4 moves the objects' tiles, which stay at $8000
; Milestone: picture
; Needs: picture/object-tiles
; Rules: ppu.object.position ppu.tile-data
; Source: Pan Docs, "LCDC.4 - BG and Window tile data area"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    fill $8100, 16, $FF
    fill $9100, 16, 0
    fill $8FF0, 16, $FF
    object 0, 40, 40, $10, 0
    object 1, 80, 40, $FF, 0
    show LCD_ON ^ LCD_TILES_8000 | LCD_OBJECTS

    expect_alone 40, 40, 8, 8, "3", "the object with tile $10"
    expect_area 80, 40, 8, 8, "3", "the object with tile $FF"
