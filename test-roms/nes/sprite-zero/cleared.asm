; The hit flag is cleared for each frame
; Wrong: The sprite 0 hit flag is not cleared for the next frame
; Milestone: picture
; Needs: sprite-zero/hit
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    sprite 0, 100, 104, SOLID, 0
    watch_frame BOTH, 0, 0, 0
    hits 0, 100, $F9, SOLID, 0, "in the frame after a hit, with sprite 0 off the screen,"
    hits 1, 100, 104, SOLID, 0, "once it is back"
    hide_sprites
    jmp Done
