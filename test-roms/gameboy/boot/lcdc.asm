; The boot ROM leaves the LCD and the background on
; Wrong: LCDC is not as the boot ROM leaves it
; Milestone: picture
; Needs: ppu/lcdc-register
; Rules: boot.io
; Source: Pan Docs, "Console state after boot ROM hand-off"

DEF UNTOUCHED EQU 1
INCLUDE "include/check.inc"

Main:
    ldh a, [rLCDC]
    expect $91, "LCDC at power-on"
    jp Done
