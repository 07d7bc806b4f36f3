; OAM reads $FF during OAM DMA
; Wrong: OAM does not read $FF while OAM DMA runs; the copy should take 160 M-cycles, and keep the CPU out meanwhile
; Milestone: timing
; Needs: dma/from-video-ram
; Rules: dma.transfer
; Source: Pan Docs, "OAM DMA bus conflicts"; Mooneye, oam_dma_timing

INCLUDE "include/check.inc"

Main:
    ; The source is video RAM, which has its own bus, so this code can run from ROM.
    fill TILES, OBJECTS_SIZE, $42
    put rDMA, HIGH(TILES)
    ; Read early, so that a copy that is only too quick is not taken for one made at once.
    delay 8
    ld a, [OBJECTS + OBJECTS_SIZE - 1]
    ld b, a
    delay 72
    ld a, [OBJECTS]
    delay 100
    expect $FF, "OAM half-way through"
    ld a, b
    expect $FF, "its last byte 12 M-cycles after the start"
    meaning $42, "copied already"
    meaning 0, "not yet copied"
    jp Done
