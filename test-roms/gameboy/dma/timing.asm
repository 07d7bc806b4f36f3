; OAM DMA starts after one M-cycle and holds OAM for 160
; Wrong: OAM DMA does not start after one M-cycle and hold OAM for exactly 160
; Milestone: timing
; Needs: dma/lock timing/writes
; Rules: dma.start dma.transfer
; Source: gb-ctr, "OAM DMA transfer timing"; Mooneye, oam_dma_timing

INCLUDE "include/check.inc"

; The source is video RAM, which has its own bus, so this code can run from ROM.
; after M_CYCLES, VALUE: what OAM reads that long after the write to DMA.
MACRO after
    put rDMA, HIGH(TILES)
    delay \1 - 2
    ld a, [hl]
    delay 170
    expect \2, "OAM \1 M-cycles after the write to DMA"
ENDM

Main:
    fill TILES, OBJECTS_SIZE, $42
    ld hl, OBJECTS
    after 80, $FF
    after 2, $FF
    after 161, $FF
    after 162, $42
    jp Done
