; OCPD reads and writes the byte that OCPS names
; Wrong: OCPD does not read and write the byte of object colour memory that OCPS names
; Milestone: cgb
; Rules: cgb.palette.ram
; Source: Pan Docs, "LCD Color Palettes (CGB only)"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    check_palette_ram rOCPS
    jp Done
