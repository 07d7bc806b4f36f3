; Code at $4000 comes from the bank that is mapped
; Wrong: Code at $4000 does not come from the bank that is mapped
; Milestone: mappers
; Needs: cartridge/mbc1-switch
; Rules: mbc1.rom-bank
; Source: Pan Docs, "MBC1"

DEF CARTRIDGE_TYPE EQU $01
INCLUDE "include/check.inc"

Main:
    FOR NUMBER, 1, 4
        store rROM_BANK, NUMBER
        call $4000
        expect_count NUMBER, "the bank whose code ran"
    ENDR
    jp Done

FOR NUMBER, 1, 4
    SECTION "Code in bank {d:NUMBER}", ROMX[$4000], BANK[NUMBER]
    ld a, NUMBER
    ret
ENDR
