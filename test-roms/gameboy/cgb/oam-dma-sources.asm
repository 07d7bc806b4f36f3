; On a CGB, OAM DMA copies from ROM and from the chosen bank of work RAM
; Wrong: On a CGB, OAM DMA does not copy from ROM, or from the bank of work RAM that SVBK chooses
; Milestone: cgb
; Needs: dma/copy dma/from-upper-ram cgb/work-banks
; Rules: dma.sources cgb.wram-bank
; Source: Pan Docs, "FF46 - DMA"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/dma.inc"

Main:
    run_dma Page
    expect_numbered 1, 158
    fill OBJECTS, OBJECTS_SIZE, 0
    fill $D100, OBJECTS_SIZE, 0
    put rSVBK, 5
    number_page $D100
    run_dma $D100
    expect_numbered 0, 159
    jp Done

SECTION "Source", ROM0[$1000]
Page:
    numbered_bytes
