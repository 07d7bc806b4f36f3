; Each read of PPUDATA moves its address on by 1
; Wrong: A read of PPUDATA does not move its address on by 1
; Milestone: memory
; Needs: ppu/read-delay
; Rules: nes.ppu.data-increment
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    seek $2100
    store PPUDATA, $11, $22, $33, $44
    peek_ppu $2100
    expect $11, "the second read from $2100, which holds $11, $22, $33, $44,"
    lda PPUDATA
    expect $22, "the third"
    lda PPUDATA
    expect $33, "the fourth"
    jmp Done
