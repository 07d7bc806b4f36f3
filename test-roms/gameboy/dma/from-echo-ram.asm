; OAM DMA copies from echo RAM
; Wrong: OAM DMA does not copy from echo RAM
; Milestone: quirks
; Needs: dma/length memory/echo-reads
; Rules: dma.sources
; Source: gb-ctr, "OAM DMA"

INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/dma.inc"

Main:
    number_page $C100
    run_dma $E100
    expect_numbered 0, 1, 159
    jp Done
