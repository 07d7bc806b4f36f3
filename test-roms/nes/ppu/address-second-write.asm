; Only the second write to PPUADDR changes PPUDATA's address
; Wrong: The first write to PPUADDR already changes PPUDATA's address
; Milestone: quirks
; Needs: ppu/toggle-reset
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $2140, 0
    seek $2140
    store PPUADDR, $22
    store PPUDATA, $11, $11
    lda PPUSTATUS
    expect_ppu $2140, $11, "after that address, a lone $22 to $2006, and a write"
    jmp Done
