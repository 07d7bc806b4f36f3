; The CPU cannot write OAM during OAM DMA
; Wrong: The CPU can write OAM during OAM DMA
; Milestone: timing
; Needs: dma/lock
; Rules: dma.transfer
; Source: Pan Docs, "OAM DMA bus conflicts"

INCLUDE "include/check.inc"

Main:
    fill TILES, OBJECTS_SIZE, $42
    put rDMA, HIGH(TILES)
    delay 80
    store OBJECTS, $99
    delay 100
    ld a, [OBJECTS]
    expect $42, "a byte of OAM written after it was copied"
    jp Done
