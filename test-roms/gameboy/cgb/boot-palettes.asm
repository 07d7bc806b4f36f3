; A CGB starts a game with every background colour white
; Wrong: The background colours are not all white at power-on, as a CGB's boot ROM leaves them
; Milestone: cgb
; Needs: cgb/background-palette-ram
; Rules: boot.io cgb.palette.ram
; Source: Pan Docs, "LCD Color Palettes (CGB only)"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"
INCLUDE "include/color.inc"

Main:
    FOR NUMBER, 8
        ld de, $FFFF
        FOR INDEX, 8 * NUMBER, 8 * NUMBER + 8, 2
            put rBCPS, INDEX
            ldh a, [rBCPD]
            and e
            ld e, a
            put rBCPS, INDEX + 1
            ldh a, [rBCPD]
            and d
            ld d, a
        ENDR
        res 7, d
        expect_word de, WHITE, "the AND of the colours of palette {d:NUMBER}"
    ENDR
    jp Done
