; BCPS and OCPS can be read
; Wrong: BCPS or OCPS does not read as its index and bit 7
; Milestone: cgb
; Needs: cgb/background-palette-step cgb/object-palette-step
; Rules: cgb.palette.ram
; Source: Pan Docs, "LCD Color Palettes (CGB only)"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    check_palette_index rBCPS, "BCPS"
    check_palette_index rOCPS, "OCPS"
    jp Done
