; A ninth sprite on a line sets bit 5 of PPUSTATUS
; Wrong: A ninth sprite on a line does not set the overflow flag
; Milestone: quirks
; Priority: high
; Needs: sprites/drawn ppu/vblank-rendering ppu/vblank-length
; Rules: nes.ppu.sprite-overflow
; Source: NESdev wiki, "PPU sprite evaluation"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    sprite_row 0, 9, 104
    watch_frame BOTH, 0, 0, 0
    expect_set OVERFLOW, "the overflow flag with nine sprites in a row"
    hide_sprites
    jmp Done
