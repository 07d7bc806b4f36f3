; The last eight attribute bytes cover rows 28 and 29
; Wrong: The last row of attribute bytes is not used for rows 28 and 29
; Milestone: picture
; Needs: picture/attribute-bytes
; Rules: nes.ppu.attributes
; Source: NESdev wiki, "PPU attribute tables"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"

Main:
    clear_picture
    fill_ppu $2000, 960, SOLID
    fill_ppu $23F8, 8, $55
    show BOTH

    expect_area 32, 226, 192, 4, "M", "row 28"
    expect_area 32, 216, 192, 4, "W", "row 27"
