; The least that shows an emulator to be running: it marks RAM, draws stripes, and never stops.
; The self-check's variants each define one of IDLE, BLUE, LCD_OFF, SERIAL and DELAY (in frames).
DEF MARK EQU $C000

SECTION "Entry", ROM0[$100]
    jp Main
IF DEF(BLUE)
SECTION "Colour flag", ROM0[$143]
    db $C0
ENDC

SECTION "Main", ROM0[$150]
Main:
IF DEF(IDLE)
    jp Main
ELIF DEF(BLUE)
    ld a, $80 :: ld [$FF68], a
    ld a, $00 :: ld [$FF69], a
    ld a, $7C :: ld [$FF69], a
    jp Main
ELIF DEF(LCD_OFF)
    ld a, [$FF44]
    cp 144
    jp nz, Main
Off:
    ld a, 0 :: ld [$FF40], a
    jp Off
ELIF DEF(SERIAL)
    ld a, $4D :: ld [$FF01], a
    ld a, $81 :: ld [$FF02], a
ELIF DEF(DELAY)
    ld a, 0 :: ld [$FF47], a
    ld bc, DELAY * 17556 / 8
Wait:
    dec bc :: ld a, b :: or c
    jp nz, Wait
ENDC
    ld a, $A5 :: ld [MARK], a
    ld a, $3C :: ld [MARK + 1], a
    ld a, $E4 :: ld [$FF47], a
    ld a, $91 :: ld [$FF40], a
    ld a, $F0
; The LCD stays on, so the tile is written again and again until a write finds VRAM free.
Draw:
    ld [$8000], a
    ld [$8001], a
    jp Draw
