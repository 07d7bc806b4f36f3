; Eight sprites on a line are no overflow
; Wrong: The overflow flag is set with only eight sprites on a line
; Milestone: picture
; Needs: sprites/overflow-ends
; Rules: nes.ppu.sprite-overflow
; Source: NESdev wiki, "PPU sprite evaluation"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    sprite_row 0, 8, 104
    watch_frame BOTH, 0, 0, 0
    expect_clear OVERFLOW, "the overflow flag with eight sprites in a row, and the rest below the screen,"
    sprite 8, 200, 112, SOLID, 0
    watch_frame BOTH, 0, 0, 0
    expect_clear OVERFLOW, "the overflow flag with a ninth just below them"
    hide_sprites
    jmp Done
