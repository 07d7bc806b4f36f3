; Writing the palette leaves the nametables alone
; Wrong: A write to the palette also changes the nametable beneath it
; Milestone: picture
; Needs: ppu/palette-read
; Rules: nes.ppu.palette
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    mark_ppu $2F02, $11
    mark_ppu $3F02, $22
    expect_ppu $2F02, $11, "after a write to $3F02"
    jmp Done
