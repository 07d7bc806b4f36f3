; MBC3's ROM bank register has 7 bits
; Wrong: MBC3 does not reach every ROM bank that the 7 bits of its register can name
; Milestone: mappers
; Needs: cartridge/mbc3-switch
; Rules: mbc3.banks
; Source: Pan Docs, "MBC3"

DEF CARTRIDGE_TYPE EQU $11
DEF ROM_BANKS EQU 128
DEF MARKED_BANKS EQUS "4, 8, 16, 32, 64, 127"
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects 4, 4
    selects 8, 8
    selects 16, 16
    selects 32, 32
    selects 64, 64
    selects 127, 127
    ld a, [BANK_MARK - $4000]
    expect_count 0, "the bank at $0000 meanwhile"
    jp Done
