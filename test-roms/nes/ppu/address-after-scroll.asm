; PPUADDR replaces the fine Y scroll that PPUSCROLL left in the address
; Wrong: Two writes to PPUADDR do not replace all that PPUSCROLL left in the address (the first should clear bit 14)
; Stuck: Two writes to PPUADDR do not replace all that PPUSCROLL left in the address (the first should clear bit 14)
; Milestone: memory
; Needs: ppu/address
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $2142, 0
    store PPUSCROLL, 0, 7
    mark_ppu $2142, $11
    store PPUSCROLL, 0, 0
    expect_ppu $2142, $11, "after a Y scroll of 7, that address, and a write of $11"
    jmp Done
