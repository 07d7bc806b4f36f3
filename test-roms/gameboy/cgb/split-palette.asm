; A colour can change between lines
; Wrong: A colour written in HBlank does not change the lines below, and only those
; Milestone: cgb
; Needs: cgb/colours picture/hblank-write
; Rules: cgb.palette.ram
; Source: Pan Docs, "LCD Color Palettes (CGB only)"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"
INCLUDE "include/picture.inc"

Main:
    call Prepare
    put rLCDC, LCD_ON
.frame
    wait_line 145
    put rBCPS, 1
    put rBCPD, HIGH(WHITE)
    wait_hblank 71
    put rBCPD, HIGH(YELLOW)
    jr .frame

    expect_area 0, 64, 160, 8, "W", "line 71 and those above"
    expect_area 0, 72, 160, 8, "Y", "line 72 and those below"
