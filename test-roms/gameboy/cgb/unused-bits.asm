; The unused bits of the CGB's registers read 1
; Wrong: Unused bits of the CGB's registers do not read 1
; Milestone: quirks
; Needs: cgb/bank-registers
; Rules: bus.unused-bits
; Source: Pan Docs, "CGB Registers"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    put rVBK, 0
    ldh a, [rVBK]
    expect $FE, "VBK after writing 0"
    put rSVBK, 0
    ldh a, [rSVBK]
    expect $F8, "SVBK after writing 0"
    put rKEY1, 0
    ldh a, [rKEY1]
    expect $7E, "KEY1 after writing 0"
    put rBCPS, 0
    ldh a, [rBCPS]
    expect $40, "BCPS after writing 0"
    put rOCPS, 0
    ldh a, [rOCPS]
    expect $40, "OCPS after writing 0"
    jp Done
