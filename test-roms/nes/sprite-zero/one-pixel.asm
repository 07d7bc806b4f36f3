; One pixel in common is a hit, and a near miss is none
; Wrong: Sprite 0 hit does not compare the very pixels that are drawn
; Milestone: picture
; Needs: sprite-zero/blank-sprite sprite-zero/blank-background sprites/columns sprites/rows
; Needs: picture/tile-columns picture/tile-rows
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    clear_picture
    put_tile 12, 12, DOT
    wait_vblank
    hits 1, 96, 96, DOT, 0, "for one pixel on one pixel"
    hits 0, 95, 96, DOT, 0, "with the sprite a pixel to the left"
    hits 0, 97, 96, DOT, 0, "with the sprite a pixel to the right"
    hits 0, 96, 95, DOT, 0, "with the sprite a pixel higher"
    hits 0, 96, 97, DOT, 0, "with the sprite a pixel lower"
    hide_sprites
    jmp Done
