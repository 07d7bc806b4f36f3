; In double speed, general DMA holds the CPU for 16 M-cycles a block
; Wrong: In double speed, general DMA does not copy its bytes and hold the CPU for 16 M-cycles a block
; Milestone: timing
; Needs: cgb/general-dma-time cgb/double-speed-timer
; Rules: cgb.hdma.general cgb.speed-switch
; Source: Pan Docs, "Transfer Timings"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/vram-dma.inc"

Main:
    switch_speed
    aim $C100, $8100
    ldh a, [rDIV]
    ld b, a
    put rHDMA5, $7F
    nop
    ldh a, [rDIV]
    sub b
    expect_between 32, 33, "the number of steps of DIV during 128 blocks"
    expect_copied $81FE, $FE
    jp Done
