; Colour memory is out of reach in mode 3
; Wrong: Colour memory is not locked in mode 3
; Milestone: timing
; Needs: cgb/background-palette-ram ppu/vram-lock
; Rules: cgb.palette.lock
; Source: Pan Docs, "FF69 - BGPD"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/lines.inc"

Main:
    put rBCPS, 0
    put rBCPD, $42
    put rLCDC, LCD_ON
    wait_line 4
    wait_mode 3
    ldh a, [rBCPD]
    expect $FF, "BCPD in mode 3"
    put rBCPD, $99
    wait_mode 0
    delay 4
    ldh a, [rBCPD]
    expect $42, "BCPD in mode 0, after a write in mode 3"
    jp Done
