; The palette is read at once, not through the buffer
; Wrong: A read of the palette through PPUDATA does not return its entry at once
; Milestone: picture
; Needs: ppu/address
; Rules: nes.ppu.read-buffer
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $2100, 0
    peek_ppu $2100
    mark_ppu $3F01, $2A
    expect_entry $3F01, $2A, "on the first read"
    jmp Done
