; Both halves of a tall sprite 0 hit
; Wrong: Sprite 0 hit is wrong for an 8 by 16 sprite
; Milestone: picture
; Needs: sprite-zero/blank-background sprites/tall-table
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    REDEF VIEW EQUS "BOTH, TALL, 0, 0"
    hits 1, 100, 84, 2, 0, "when only the bottom half is on solid tiles"
    hits 1, 100, 104, 1, 0, "for a sprite from $1000 whose top half is blank"
    hits 0, 100, 76, 2, 0, "for a sprite that ends above them"
    hide_sprites
    jmp Done
