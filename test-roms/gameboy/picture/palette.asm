; BGP gives each colour of the background its shade
; Wrong: BGP does not give the background's colours their shades; colour n takes bits 2n and 2n + 1
; Milestone: picture
; Needs: picture/bit-planes
; Rules: ppu.palette
; Source: Pan Docs, "FF47 - BGP"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    four_colours MAP_0
    put rBGP, %01_00_11_10
    show LCD_ON
    FOR COLOUR, 3, -1, -1
        DEF SHADE = %01_00_11_10 >> 2 * COLOUR & 3
        expect_area 26 + 8 * COLOUR, 18, 4, 4, "{d:SHADE}", "colour {d:COLOUR} with BGP = $4E"
    ENDR
