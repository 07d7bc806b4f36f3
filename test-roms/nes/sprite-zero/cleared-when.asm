; The hit flag is cleared at the end of blanking
; Wrong: The sprite 0 hit flag is not cleared at the end of blanking, which games wait for
; Milestone: picture
; Needs: sprite-zero/kept
; Rules: nes.ppu.vblank nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"
INCLUDE "include/clock.inc"

Main:
    begin_band
    sprite 0, 100, 104, SOLID, 0
    watch_frame BOTH, 0, 0, 0
    lines_until PPUSTATUS, HIT, 0
    expect_word_between Count, 17, 23, "the number of lines for which it stays set in blanking"
    hide_sprites
    jmp Done
