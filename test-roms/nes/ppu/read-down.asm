; With bit 2 of PPUCTRL set, each read moves the address on by 32
; Wrong: Bit 2 of PPUCTRL does not make reads of PPUDATA step by 32
; Milestone: memory
; Needs: ppu/read-increment ppu/write-down
; Rules: nes.ppu.data-increment
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $2100, $11
    mark_ppu $2120, $22
    store PPUCTRL, %100
    peek_ppu $2100
    lda PPUDATA
    expect $22, "the third read from $2100"
    meaning $11, "the byte at $2101"
    jmp Done
