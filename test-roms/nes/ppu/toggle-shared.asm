; PPUSCROLL and PPUADDR share one write toggle
; Wrong: PPUSCROLL and PPUADDR do not share one write toggle
; Milestone: picture
; Needs: ppu/toggle-reset
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $2140, 0
    seek $2100
    store PPUSCROLL, 0 ; takes the first write's turn
    store PPUADDR, $40
    store PPUDATA, $22, $22
    lda PPUSTATUS
    expect_ppu $2140, $22, "after the address $2100, one write to $2005, and $40 to $2006"
    jmp Done
