; A read of PPUDATA returns what the last read fetched
; Wrong: Reads of PPUDATA do not lag by one, through a buffer
; Milestone: memory
; Needs: ppu/address
; Rules: nes.ppu.read-buffer
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    seek $2100
    store PPUDATA, $11, $11, $11
    seek $2200
    store PPUDATA, $22, $22, $22
    peek_ppu $2100
    seek $2200
    lda PPUDATA
    expect $11, "the first read from $2200, after reads from $2100,"
    meaning $22, "the byte at $2200 itself"
    lda PPUDATA
    expect $22, "the second"
    jmp Done
