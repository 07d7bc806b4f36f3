; Background and objects have their own colour memory and index
; Wrong: Background and objects share their colour memory or its index
; Milestone: cgb
; Needs: cgb/background-palette-ram cgb/object-palette-ram
; Rules: cgb.palette.ram
; Source: Pan Docs, "LCD Color Palettes (CGB only)"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    put rBCPS, 2
    put rOCPS, 4
    put rBCPD, $11
    put rOCPD, $22
    put rOCPS, 2
    put rOCPD, $33
    ldh a, [rBCPD]
    expect $11, "background byte 2"
    put rOCPS, 4
    ldh a, [rOCPD]
    expect $22, "object byte 4"
    jp Done
