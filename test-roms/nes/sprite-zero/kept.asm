; The hit flag outlasts a read, and the start of blanking
; Wrong: The sprite 0 hit flag is cleared by a read, or before the end of blanking
; Milestone: picture
; Needs: sprite-zero/cleared
; Rules: nes.ppu.vblank nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU registers"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    sprite 0, 100, 104, SOLID, 0
    watch_frame BOTH, 0, 0, 0
    lda PPUSTATUS
    expect_set HIT, "the hit flag early in blanking, after many reads,"
    hide_sprites
    jmp Done
