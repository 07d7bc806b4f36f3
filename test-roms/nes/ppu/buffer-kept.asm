; Writes leave PPUDATA's read buffer alone
; Wrong: A write to PPUDATA changes its read buffer
; Milestone: quirks
; Needs: ppu/read-delay
; Rules: nes.ppu.read-buffer
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $2100, $11
    peek_ppu $2100
    mark_ppu $2200, $22
    lda PPUDATA
    expect $11, "the first read after reading $11 and writing $22"
    jmp Done
