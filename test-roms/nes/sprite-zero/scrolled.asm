; Sprite 0 meets the background where it is scrolled to
; Wrong: Sprite 0 hit ignores the scroll
; Milestone: picture
; Needs: sprite-zero/one-pixel picture/fine-x-1 picture/fine-x-6 picture/fine-y-1 picture/fine-y-6
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    clear_picture
    put_tile 12, 12, DOT
    wait_vblank
    REDEF VIEW EQUS "BOTH, 0, 21, 11"
    hits 1, 75, 85, DOT, 0, "for one pixel on one pixel, with scroll 21 and 11,"
    hits 0, 96, 96, DOT, 0, "where they would meet unscrolled"
    hide_sprites
    jmp Done
