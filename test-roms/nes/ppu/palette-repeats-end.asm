; Every mirror of the palette is read and written, right up to $3FFF
; Wrong: A far mirror of the palette, or of its shared entries, is wrong
; Milestone: quirks
; Needs: ppu/palette-repeats
; Rules: nes.ppu.palette
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    seek $3FFF
    store PPUDATA, $12
    expect_entry $3F1F, $12, "after a write to $3FFF"
    seek $3F02
    store PPUDATA, $13
    expect_entry $3FE2, $13, "after a write to $3F02"
    seek $3F30
    store PPUDATA, $14
    expect_entry $3F00, $14, "after a write to $3F30"
    jmp Done
