; The hit flag is set during the very line of the hit
; Wrong: The sprite 0 hit flag is set a line early or late
; Milestone: timing
; Needs: sprite-zero/line sprites/position-y timing/vblank-end
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"
INCLUDE "include/clock.inc"

Main:
    begin_band
    fill_ppu $2000 + 32 * 5, 32, SOLID
    wait_vblank
    sprite 0, 128, 41, SOLID, 0
    set_view BOTH, 0, 0, 0
    at_nmi
    wait 6984
    lda PPUSTATUS
    expect_clear HIT, "the hit flag on line 40 at dot 200, for a hit at x = 128 on line 41,"
    at_nmi
    wait 7165
    lda PPUSTATUS
    expect_set HIT, "the hit flag on line 42 at dot 60, for a hit at x = 128 on line 41,"
    hide_sprites
    jmp Done
