; OAM DMA copies from ROM
; Wrong: OAM DMA does not copy from ROM
; Milestone: picture
; Needs: dma/length
; Rules: dma.transfer
; Source: Pan Docs, "OAM DMA Transfer"

INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"
INCLUDE "include/dma.inc"

Main:
    run_dma Source
    expect_numbered 0, 1, 159
    fill OBJECTS, OBJECTS_SIZE, 0
    run_dma UpperSource
    expect_numbered 0, 2, 159
    jp Done

SECTION "Source", ROM0, ALIGN[8]
Source:
    numbered_bytes

SECTION "Source in bank 1", ROMX[$7F00], BANK[1]
UpperSource:
    numbered_bytes
