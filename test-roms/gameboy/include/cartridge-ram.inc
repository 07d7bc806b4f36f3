; Cartridge RAM, its switch and its banks.

DEF sProbe EQU $B000

; gate VALUE, LEFT_IN_RAM, and optionally ADDRESS and MASK: $99 is written over $42 with VALUE in the enable register.
MACRO gate
    DEF GATE = rRAM_ENABLE
    DEF KEPT_BITS = $FF
    IF _NARG > 2
        DEF GATE = \3
    ENDC
    IF _NARG > 3
        DEF KEPT_BITS = \4
    ENDC
    store rRAM_ENABLE, RAM_ON
    store sProbe, $42
    IF \1 % 16 == RAM_ON
        store rRAM_ENABLE, 0
    ENDC
    store GATE, \1
    store sProbe, $99
    store rRAM_ENABLE, RAM_ON
    ld a, [sProbe]
    expect_bits KEPT_BITS, \2, "RAM, from $42, after writing \1 to ${04X:GATE} and $99 to RAM,"
ENDM

; number_ram_banks COUNT: writes its own number in each.
MACRO number_ram_banks
    store rRAM_ENABLE, RAM_ON
    FOR NUMBER, \1
        store rRAM_BANK, NUMBER
        ld [sProbe], a
    ENDR
ENDM

; expect_ram_banks COUNT
MACRO expect_ram_banks
    FOR NUMBER, \1
        store rRAM_BANK + $1FFF * (NUMBER == 2), NUMBER
        ld a, [sProbe]
        expect_count NUMBER, "the number read from bank {d:NUMBER}, after each bank was given its own,"
        IF NUMBER == 0
            meaning \1 - 1, "the last written, as if all writes went to one bank"
        ENDC
    ENDR
ENDM
