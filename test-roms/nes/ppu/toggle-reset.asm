; Reading PPUSTATUS makes the next write to PPUADDR a first one
; Wrong: Reading PPUSTATUS does not reset the write toggle of PPUADDR
; Milestone: memory
; Needs: ppu/address
; Rules: nes.ppu.scroll-registers
; Source: NESdev wiki, "PPU scrolling"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $2140, 0
    store PPUADDR, $23
    lda PPUSTATUS
    mark_ppu $2140, $11
    ; An emulator that ignored the read is still between two writes. One more puts it right.
    store PPUADDR, $23
    lda PPUSTATUS
    expect_ppu $2140, $11, "after half an address, a read of $2002, and a write there"
    jmp Done
