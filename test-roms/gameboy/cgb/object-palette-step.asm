; With bit 7 set, OCPS steps after each write to OCPD
; Wrong: OCPS does not step after each write to OCPD, and only then, when its bit 7 is set
; Milestone: cgb
; Needs: cgb/object-palette-ram
; Rules: cgb.palette.ram
; Source: Pan Docs, "LCD Color Palettes (CGB only)"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    check_palette_steps rOCPS
    jp Done
