; OAM DMA copies from video RAM
; Wrong: OAM DMA does not copy from video RAM
; Milestone: timing
; Needs: dma/length memory/video-ram
; Rules: dma.transfer
; Source: Pan Docs, "OAM DMA Transfer"

INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/dma.inc"

Main:
    number_page $8100
    run_dma $8100
    expect_numbered 0, 1, 159
    jp Done
