; The hit flag is set as the beam reaches the pixel
; Wrong: The sprite 0 hit flag is not set on the line where the pixels meet
; Milestone: picture
; Needs: sprite-zero/blank-background
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"
INCLUDE "include/clock.inc"

; hit_line TOP LINE, FIRST LINE WITH A HIT
MACRO hit_line
    sprite 0, 100, \1, SOLID, 0
    set_view BOTH, 0, 0, 0
    wait_vblank
    wait_lines 21 + 16
    lines_until PPUSTATUS, HIT, HIT
    expect_word_between Count, \2 - 16 - 3, \2 - 16 + 4, "the number of lines from line 16 to a hit on line \2"
    wait_vblank
ENDM

Main:
    begin_band
    fill_ppu $2000 + 32 * 5, 32, SOLID
    wait_vblank
    hit_line 41, 41
    hit_line 89, 96
    hide_sprites
    jmp Done
