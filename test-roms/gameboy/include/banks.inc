; Gives the cartridge ROM_BANKS banks, each ending in its own number. MARKED_BANKS, if defined, lists the only
; ones that need it, and the number then has a high byte before it. Include this after test.inc or check.inc.

DEF BANK_MARK EQU $7FFF

MACRO mark_banks
    REPT _NARG
        SECTION "Mark of bank \1", ROMX[BANK_MARK - 1], BANK[\1]
        db HIGH(\1), LOW(\1)
        SHIFT
    ENDR
ENDM

IF DEF(MARKED_BANKS)
    mark_banks 1, {MARKED_BANKS}
    SECTION "Last bank", ROMX[$4000], BANK[ROM_BANKS - 1]
    db 0
ELSE
    FOR NUMBER, 1, ROM_BANKS
        SECTION "Mark of bank {d:NUMBER}", ROMX[BANK_MARK], BANK[NUMBER]
        db NUMBER
    ENDR
ENDC
SECTION "Mark of bank 0", ROM0[BANK_MARK - $4000]
    db 0

; expect_bank BANK, "when"
MACRO expect_bank
    ld a, [BANK_MARK]
    expect \1, "the bank at $4000 ", \2
ENDM

; selects VALUE, BANK, and an address if not $2000: writing VALUE there leaves BANK mapped.
MACRO selects
    DEF BANK_REGISTER = rROM_BANK
    IF _NARG > 2
        DEF BANK_REGISTER = \3
    ENDC
    ld a, \1
    ld [BANK_REGISTER], a
    expect_bank \2, "after writing \1 to ${04X:BANK_REGISTER}"
ENDM

SECTION "Banked test", ROM0[$200]
