; A flipped sprite 0 hits with its flipped pixels
; Wrong: Sprite 0 hit ignores the flipping of the sprite
; Milestone: picture
; Needs: sprite-zero/one-pixel sprites/flip-both sprites/flip-x-exact sprites/flip-y-exact
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    clear_picture
    put_tile 12, 12, DOT
    wait_vblank
    hits 1, 91, 96, DOT, FLIP_X, "for a pixel that meets another once flipped left to right"
    hits 1, 96, 93, DOT, FLIP_Y, "for one flipped top to bottom"
    hits 0, 96, 96, DOT, FLIP_X | FLIP_Y, "for one that would meet it unflipped"
    hide_sprites
    jmp Done
