; BCPD reads and writes the byte that BCPS names
; Wrong: BCPD does not read and write the byte of background colour memory that BCPS names
; Milestone: cgb
; Rules: cgb.palette.ram
; Source: Pan Docs, "LCD Color Palettes (CGB only)"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    check_palette_ram rBCPS
    jp Done
