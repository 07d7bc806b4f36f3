; OAM DMA copies bytes 0 to 159, each to its own place
; Wrong: OAM DMA does not copy bytes 0 to 159, each to its own place
; Milestone: picture
; Needs: dma/starts
; Rules: dma.transfer
; Source: Pan Docs, "OAM DMA Transfer"

INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/dma.inc"

Main:
    number_page $C100
    run_dma $C100
    expect_numbered 0, 1, 2, 3, 127, 128, 158, 159
    jp Done
