; Greyscale also changes what is read from the palette
; Wrong: Bit 0 of PPUMASK does not clear the low four bits of what is read from the palette
; Milestone: quirks
; Needs: ppu/palette-read
; Rules: nes.ppu.emphasis
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $3F01, $2A
    store PPUMASK, 1
    expect_entry $3F01, $20, "with bit 0 of $2001 set"
    jmp Done
