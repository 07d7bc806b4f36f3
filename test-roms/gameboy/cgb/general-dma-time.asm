; General DMA holds the CPU for 8 M-cycles a block
; Wrong: General DMA does not hold the CPU for 8 M-cycles a block while the timer runs
; Milestone: timing
; Needs: cgb/general-dma-length timer/div-rate
; Rules: cgb.hdma.general
; Source: Pan Docs, "Transfer Timings"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/vram-dma.inc"

Main:
    aim $C100, $8100
    ldh a, [rDIV]
    ld b, a
    put rHDMA5, $7F
    nop
    ldh a, [rDIV]
    sub b
    expect_between 16, 17, "the number of steps of DIV during 128 blocks"
    jp Done
