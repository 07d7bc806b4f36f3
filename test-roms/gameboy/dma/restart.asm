; A write to $FF46 during OAM DMA starts it again
; Wrong: A write to $FF46 during OAM DMA does not start it again from the new page
; Milestone: timing
; Needs: dma/from-video-ram
; Rules: dma.start dma.transfer
; Source: gb-ctr, "OAM DMA"; Mooneye, oam_dma_restart

INCLUDE "include/check.inc"

Main:
    fill TILES, OBJECTS_SIZE, $11
    fill TILES + $100, OBJECTS_SIZE, $22
    put rDMA, HIGH(TILES)
    delay 60
    put rDMA, HIGH(TILES) + 1
    delay 200
    ld a, [OBJECTS]
    expect $22, "the first byte of OAM"
    ld a, [OBJECTS + 159]
    expect $22, "the last byte of OAM"
    jp Done
