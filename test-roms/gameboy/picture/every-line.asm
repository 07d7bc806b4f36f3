; SCX can differ on every line
; Wrong: Writing SCX in every HBlank does not move each line by itself
; Milestone: picture
; Needs: picture/hblank-write picture/split-scx picture/scroll-x-fine
; Rules: ppu.scroll
; Source: Pan Docs, "Mid-frame behavior"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    tiles MAP_0, 5, 0, 1, 18, SOLID_3
    put rLCDC, LCD_ON
.frame
    FOR LINE, 8
        wait_hblank 39 + LINE
        put rSCX, LINE
    ENDR
    jp .frame

    expect_area 32, 40, 16, 8, "0000000033333333/0000000333333330/0000003333333300/0000033333333000/0000333333330000/0003333333300000/0033333333000000/0333333330000000", "a slanted bar"
