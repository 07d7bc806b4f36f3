; OAM DMA copies from the upper half of work RAM
; Wrong: OAM DMA does not copy from the upper half of work RAM
; Milestone: picture
; Needs: dma/length memory/work-ram
; Rules: dma.transfer
; Source: Pan Docs, "OAM DMA Transfer"

INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/dma.inc"

Main:
    number_page $DF00
    run_dma $DF00
    expect_numbered 0, 1, 159
    jp Done
