; MBC5 takes bit 8 of the ROM bank from $3000-$3FFF
; Wrong: MBC5 does not take bit 8 of the ROM bank from $3000-$3FFF, apart from the low eight
; Stuck: An 8 MiB cartridge with an MBC5 does not run
; Milestone: mappers
; Needs: cartridge/mbc5-switch
; Rules: mbc5.banks
; Source: Pan Docs, "MBC5"

DEF CARTRIDGE_TYPE EQU $19
DEF ROM_BANKS EQU 512
DEF MARKED_BANKS EQUS "2, 3, $102, $103"
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

; maps ADDRESS, VALUE, BANK
MACRO maps
    store \1, \2
    ld a, [BANK_MARK - 1]
    ld h, a
    ld a, [BANK_MARK]
    ld l, a
    expect_word hl, \3, "the bank after writing \2 to \1"
ENDM

Main:
    maps $2000, 2, $002
    maps $3000, 1, $102
    maps $2000, 3, $103
    maps $3FFF, 0, $003
    jp Done
