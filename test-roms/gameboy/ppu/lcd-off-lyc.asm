; Switching the LCD off requests no interrupt, though LY and the mode become 0
; Wrong: Switching the LCD off requests the STAT interrupt, as if LY = 0 matched LYC or mode 0 had begun
; Milestone: picture
; Needs: ppu/lcd-off-interrupts ppu/lyc-interrupt ppu/hblank-interrupt
; Rules: ppu.lcd-off
; Source: Mooneye, ppu/stat_lyc_onoff

INCLUDE "include/check.inc"
INCLUDE "include/lines.inc"

; switches_off SOURCE, "which"
MACRO switches_off
    start_lcd_selecting \1
    put rIF, 0
    put rLCDC, 0
    delay 3 * LINE_CYCLES
    ldh a, [rIF]
    expect_clear INT_STAT, "IF bit 1 after switching off in VBlank with ", \2
ENDM

Main:
    put rIE, INT_STAT
    put rLYC, 0
    switches_off STAT_ON_MATCH, "STAT bit 6 set and LYC = 0"
    switches_off STAT_ON_MODE_0, "STAT bit 3 set"
    jp Done
