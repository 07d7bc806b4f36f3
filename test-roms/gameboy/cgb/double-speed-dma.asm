; In double speed, OAM DMA still takes 160 M-cycles
; Wrong: In double speed, OAM DMA is not over after 160 M-cycles
; Stuck: In double speed, OAM DMA is not over after 160 M-cycles
; Milestone: cgb
; Needs: cgb/speed-switch dma/usual-wait
; Rules: cgb.speed-switch dma.transfer
; Source: Pan Docs, "FF46 - DMA"
; Model: cgb

DEF CGB EQU 1
DEF DMA_LAPS EQU 40
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/dma.inc"

Main:
    switch_speed
    number_page $C100
    run_dma $C100
    expect_numbered 0, 159
    jp Done
