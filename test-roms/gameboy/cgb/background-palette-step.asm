; With bit 7 set, BCPS steps after each write to BCPD
; Wrong: BCPS does not step after each write to BCPD, and only then, when its bit 7 is set
; Milestone: cgb
; Needs: cgb/background-palette-ram
; Rules: cgb.palette.ram
; Source: Pan Docs, "LCD Color Palettes (CGB only)"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    check_palette_steps rBCPS
    jp Done
