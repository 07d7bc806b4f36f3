; Each write to $FF46 copies once
; Wrong: OAM does not change at each write to $FF46, and only then
; Milestone: picture
; Needs: dma/length
; Rules: dma.transfer
; Source: Pan Docs, "OAM DMA Transfer"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/dma.inc"

Main:
    fill $C100, 160, $11
    run_dma $C100
    fill $C100, 160, $22
    wait 400
    ld a, [OBJECTS + 80]
    expect $11, "OAM after its source changed"
    run_dma $C100
    ld a, [OBJECTS + 80]
    expect $22, "OAM after a second transfer from the same page"
    jp Done
