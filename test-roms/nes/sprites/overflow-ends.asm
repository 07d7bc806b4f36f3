; The overflow flag is cleared before each frame
; Wrong: The overflow flag is not cleared at the end of blanking, or is set with no sprite on the screen
; Milestone: picture
; Needs: sprites/drawn ppu/vblank-rendering ppu/vblank-length
; Rules: nes.ppu.sprite-overflow
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    sprite_row 0, 9, 104
    watch_frame BOTH, 0, 0, 0
    store PPUMASK, 0
    hide_sprites
    wait_vblank
    watch_frame BOTH, 0, 0, 0
    expect_clear OVERFLOW, "the overflow flag in a frame with no sprites, after one with nine in a row,"
    jmp Done
