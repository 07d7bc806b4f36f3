; Checking that memory is memory.

DEF FIRST_BYTE EQU $A1

; at_each_address_line MACRO, FIRST, LAST, MASK: for both ends, and for FIRST with each address line set.
MACRO at_each_address_line
    DEF ADDRESS = \2
    DEF BYTE = FIRST_BYTE
    REPT 15
        \1 \4
        DEF BYTE = LOW(BYTE + $1F)
        IF ADDRESS == \3
            BREAK
        ENDC
        DEF ADDRESS = 2 * ADDRESS - \2 + (ADDRESS == \2)
        IF ADDRESS > \3
            DEF ADDRESS = \3
        ENDC
    ENDR
ENDM

MACRO write_byte
    store ADDRESS, BYTE
ENDM

MACRO read_byte
    ld a, [ADDRESS]
    expect_bits \1, BYTE, "{ADDRESS}"
ENDM

; holds FIRST, LAST, and a mask if not all bits are kept
MACRO holds
    DEF KEPT_BITS = $FF
    IF _NARG > 2
        DEF KEPT_BITS = \3
    ENDC
    at_each_address_line write_byte, \1, \2, KEPT_BITS
    at_each_address_line read_byte, \1, \2, KEPT_BITS
ENDM

; mirrors WRITTEN, READ
MACRO mirrors
    FOR VALUE, $5A, $5C
        store \1, VALUE
        ld a, [\2]
        expect VALUE, "\2 after a write to \1"
    ENDR
ENDM

; copy TO, FROM, COUNT: up to 256 bytes. Uses A, B, DE and HL.
MACRO copy
    ld hl, \1
    ld de, \2
    ld b, LOW(\3)
.next\@
    ld a, [de]
    ld [hl+], a
    inc de
    dec b
    jr nz, .next\@
ENDM
