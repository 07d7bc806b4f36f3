; Fills the screen with COLOUR, to learn how an emulator shows it. The tiles and the palette both give that
; colour, so that a mistake in either changes nothing.

INCLUDE "include/check.inc"

Main:
IF DEF(CGB)
    FOR INDEX, 8
        put $FF68, INDEX
        put $FF69, LOW(COLOUR >> 8 * (INDEX & 1))
    ENDR
ENDC
    put rBGP, $55 * (COLOUR & 3)
    FOR PLACE, TILES, TILES + $2000, $1000
        ld hl, PLACE
        ld b, 8
.row\@
        ld [hl], $FF * (COLOUR & 1)
        inc hl
        ld [hl], $FF * (COLOUR >> 1 & 1)
        inc hl
        dec b
        jr nz, .row\@
    ENDR
    FOR PLACE, MAP_0, MAP_0 + $800, $100
        fill PLACE, 256, 0
    ENDR
    put rLCDC, LCD_ON
.forever
    jr .forever
