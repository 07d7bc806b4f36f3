; The least that shows an emulator to be running: it marks RAM, draws stripes, and never stops.
; The LCD stays on, so the tile is written again and again until a write finds VRAM free.
DEF MARK EQU $C000

SECTION "Entry", ROM0[$100]
    jp Main
SECTION "Main", ROM0[$150]
Main:
    ld a, $A5 :: ld [MARK], a
    ld a, $3C :: ld [MARK + 1], a
    ld a, $E4 :: ld [$FF47], a
    ld a, $91 :: ld [$FF40], a
    ld a, $F0
Draw:
    ld [$8000], a
    ld [$8001], a
    jp Draw
