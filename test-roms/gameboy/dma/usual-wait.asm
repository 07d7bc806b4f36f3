; OAM DMA is over when the usual routine returns
; Wrong: OAM DMA is still running when the usual routine, which waits 160 M-cycles, returns
; Stuck: OAM DMA is still running when the usual routine, which waits 160 M-cycles, returns
; Milestone: picture
; Needs: dma/length timing/branches timing/arithmetic
; Rules: dma.transfer
; Source: Pan Docs, "Best practices"

DEF DMA_LAPS EQU 40
INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/dma.inc"

Main:
    number_page $C100
    run_dma $C100
    expect_numbered 159
    jp Done
