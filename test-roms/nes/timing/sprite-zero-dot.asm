; The hit flag is set at the dot of the hit
; Wrong: The sprite 0 hit flag is not set at the point of its line where the pixels meet
; Milestone: timing
; Needs: timing/sprite-zero-line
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
    wait 7061
    lda PPUSTATUS
    expect_clear HIT, "the hit flag on line 41 at dot 90, for a hit at x = 128 on line 41,"
    at_nmi
    wait 7087
    lda PPUSTATUS
    expect_set HIT, "the hit flag on line 41 at dot 166, for a hit at x = 128 on line 41,"
    hide_sprites
    jmp Done
