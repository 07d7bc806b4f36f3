; Any opaque colour hits, whatever the palettes hold
; Wrong: Sprite 0 hit depends on the pixels' colours, not just on their being opaque
; Milestone: picture
; Needs: sprite-zero/cleared
; Rules: nes.ppu.sprite-zero
; Source: NESdev wiki, "PPU OAM"

INCLUDE "include/check.inc"
INCLUDE "include/picture.inc"
INCLUDE "include/sprite-flags.inc"

Main:
    begin_band
    hits 1, 100, 104, 1, 1, "for sprite colour 1 on background colour 3"
    hits 1, 100, 104, 2, 2, "for sprite colour 2 on background colour 3"
    store PPUMASK, 0
    fill_ppu $2000 + 32 * 13 + 12, 2, 1
    hits 1, 100, 104, 2, 0, "for sprite colour 2 on background colour 1"
    store PPUMASK, 0
    fill_ppu $2000 + 32 * 13 + 12, 2, 2
    hits 1, 100, 104, 1, 0, "for sprite colour 1 on background colour 2"
    store PPUMASK, 0
    fill_ppu $3F00, 32, $0F
    hits 1, 100, 104, SOLID, 0, "with every colour black"
    hide_sprites
    jmp Done
