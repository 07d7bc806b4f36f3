; LCDC bit 1 shows the objects
; Wrong: There are no objects; LCDC bit 1 does not show them
; Milestone: picture
; Needs: picture/map-9800
; Rules: ppu.object.position
; Source: Pan Docs, "Object Attribute Memory (OAM)"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    block_of_objects
    put rOBP0, $FF
    ldh [rOBP1], a
    show LCD_ON | LCD_OBJECTS

    expect_area 74, 78, 4, 2, "3", "the middle of a block of objects"
    expect_area 8, 8, 8, 8, "0", "the background"
