; The overflow flag lasts until the end of blanking
; Wrong: The overflow flag does not last just until the end of blanking
; Milestone: quirks
; Needs: sprites/overflow sprites/overflow-eight
; Rules: nes.ppu.sprite-overflow
; Source: NESdev wiki, "PPU sprite evaluation"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    sprite_row 0, 9, 104
    watch_frame BOTH, 0, 0, 0
    lda PPUSTATUS
    expect_set OVERFLOW, "the overflow flag early in blanking, after many reads,"
    sprite 8, 200, $F9, SOLID, 0
    watch_frame BOTH, 0, 0, 0
    expect_clear OVERFLOW, "the overflow flag in the next frame, with eight sprites,"
    hide_sprites
    jmp Done
