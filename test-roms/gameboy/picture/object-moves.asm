; An object moves when OAM is written
; Wrong: An object does not move, leaving nothing behind, when OAM is written in VBlank
; Milestone: picture
; Needs: picture/object-position ppu/oam-open
; Rules: ppu.object.position
; Source: Pan Docs, "Writing data to OAM"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    object 0, 40, 40, SOLID_3, 0
    show_first LCD_ON | LCD_OBJECTS
    object 0, 80, 80, SOLID_3, 0
    stay

    expect_area 80, 80, 8, 8, "3", "its new place"
    expect_area 40, 40, 8, 8, "0", "its old place"
