; Writing $FF46 copies a page to OAM
; Wrong: Writing $FF46 copies nothing to OAM
; Stuck: OAM DMA stops the emulator, or a routine in high RAM does not survive it
; Milestone: picture
; Needs: memory/oam memory/run-high-ram
; Rules: dma.transfer
; Source: Pan Docs, "OAM DMA Transfer"

INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/dma.inc"

Main:
    fill $C100, 256, $5A
    run_dma $C100
    ld a, [OBJECTS + 80]
    expect $5A, "the middle of OAM after a transfer from $C100"
    jp Done
