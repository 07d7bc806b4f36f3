; Overflow counts tall sprites, and is found while either layer is shown
; Wrong: The overflow flag is wrong for tall sprites, with a layer hidden, or with rendering off
; Milestone: quirks
; Needs: sprites/overflow-cleared sprites/tall
; Rules: nes.ppu.sprite-overflow
; Source: NESdev wiki, "PPU sprite evaluation"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    sprite_row 0, 8, 104
    sprite 8, 200, 116, SOLID, 0
    watch_frame BOTH, TALL, 0, 0
    expect_set OVERFLOW, "the overflow flag with a ninth tall sprite 12 lines lower"
    watch_frame BACKGROUND, TALL, 0, 0
    expect_set OVERFLOW, "the overflow flag with only the background shown"
    watch_frame 0, TALL, 0, 0
    expect_clear OVERFLOW, "the overflow flag with rendering off"
    hide_sprites
    jmp Done
