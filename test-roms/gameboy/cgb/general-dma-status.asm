; HDMA5 reads $FF after a transfer
; Wrong: HDMA5 does not read $FF after a transfer
; Milestone: cgb
; Needs: cgb/general-dma
; Rules: cgb.hdma.status
; Source: Pan Docs, "FF55 - HDMA5"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/vram-dma.inc"

Main:
    aim $C100, $8100
    put rHDMA5, 1
    ldh a, [rHDMA5]
    expect $FF, "HDMA5"
    jp Done
