; $3F10, $3F14, $3F18 and $3F1C are $3F00, $3F04, $3F08 and $3F0C
; Wrong: $3F10, $3F14, $3F18 and $3F1C are not the same entries as $3F00, $3F04, $3F08 and $3F0C
; Milestone: picture
; Needs: ppu/palette-entries
; Rules: nes.ppu.palette
; Source: NESdev wiki, "PPU palettes"

INCLUDE "include/check.inc"
INCLUDE "include/vram.inc"

Main:
    seek $3F10
    store PPUDATA, $11
    expect_entry $3F00, $11, "after a write to $3F10"
    seek $3F00
    store PPUDATA, $21
    expect_entry $3F10, $21, "after a write to $3F00"
    seek $3F14
    store PPUDATA, $12
    expect_entry $3F04, $12, "after a write to $3F14"
    seek $3F04
    store PPUDATA, $22
    expect_entry $3F14, $22, "after a write to $3F04"
    seek $3F18
    store PPUDATA, $13
    expect_entry $3F08, $13, "after a write to $3F18"
    seek $3F08
    store PPUDATA, $23
    expect_entry $3F18, $23, "after a write to $3F08"
    seek $3F1C
    store PPUDATA, $14
    expect_entry $3F0C, $14, "after a write to $3F1C"
    seek $3F0C
    store PPUDATA, $24
    expect_entry $3F1C, $24, "after a write to $3F0C"
    jmp Done
