; After eight sprites, the search takes other bytes for Y
; Wrong: The search for a ninth sprite does not step through the bytes of each sprite, as the PPU wrongly does
; Milestone: quirks
; Needs: sprites/overflow-cleared
; Rules: nes.ppu.sprite-overflow
; Source: NESdev wiki, "PPU sprite evaluation"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    sprite_row 0, 8, 104
    sprite 9, $FF, $100, 103, $FF
    watch_frame BOTH, 0, 0, 0
    expect_set OVERFLOW, "the overflow flag when the tile number of the tenth sprite looks like a Y in range"
    sprite 9, $FF, 104, $FF, $FF
    watch_frame BOTH, 0, 0, 0
    expect_clear OVERFLOW, "the overflow flag when its Y is in range, but its tile number is not"
    hide_sprites
    jmp Done
