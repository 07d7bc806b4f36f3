; A new BGP changes tiles that are already on the screen
; Wrong: Writing BGP does not change tiles that are already on the screen
; Milestone: picture
; Needs: picture/palette ppu/ly-order
; Rules: ppu.palette
; Source: Pan Docs, "FF47 - BGP"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    four_colours MAP_0
    show_first LCD_ON
    put rBGP, %00_01_10_11
    stay

    expect_area 26, 18, 4, 4, "3", "colour 0 after BGP became $1B"
    expect_area 50, 18, 4, 4, "0", "colour 3 after BGP became $1B"
