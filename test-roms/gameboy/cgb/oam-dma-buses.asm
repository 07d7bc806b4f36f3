; On a CGB, a program in ROM runs on during OAM DMA from work RAM
; Wrong: On a CGB, OAM DMA from work RAM disturbs a program in ROM, or is disturbed by it
; Stuck: On a CGB, OAM DMA from work RAM keeps the CPU from ROM, which has a bus of its own
; Milestone: timing
; Needs: cgb/oam-dma-sources
; Rules: dma.bus-conflict
; Source: Pan Docs, "OAM DMA bus conflicts"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/dma.inc"

Main:
    number_page $C100
    ld b, 0
    put rDMA, $C1
    REPT 200
        inc b
    ENDR
    ld a, b
    expect_count 200, "B after 200 INC B in ROM"
    delay 160
    expect_numbered 0, 80, 159
    jp Done
