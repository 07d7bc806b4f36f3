; A write does not change STAT's mode
; Wrong: A write to STAT changes its mode bits, which are read-only
; Milestone: picture
; Needs: ppu/mode-vblank
; Rules: ppu.registers
; Source: Pan Docs, "FF41 - STAT: LCD status"

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

Main:
    put rLCDC, LCD_ON
    wait_line 146
    put rSTAT, 2
    ldh a, [rSTAT]
    and STAT_MODE
    expect_count 1, "the mode after writing 2 in VBlank"
    jp Done
