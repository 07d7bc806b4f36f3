; The window takes its shades from BGP
; Wrong: The window's colours do not get their shades from BGP
; Milestone: picture
; Needs: picture/window-position picture/palette
; Rules: ppu.palette
; Source: Pan Docs, "FF47 - BGP"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    four_colours MAP_1
    put rBGP, %01_00_11_10
    window_at 8, 8
    show LCD_ON | LCD_WINDOW
    FOR COLOUR, 4
        DEF SHADE = %01_00_11_10 >> 2 * COLOUR & 3
        expect_area 34 + 8 * COLOUR, 26, 4, 4, "{d:SHADE}", "colour {d:COLOUR} with BGP = $4E"
    ENDR
