; MBC5's ROM bank register has 8 bits
; Wrong: MBC5 does not reach every ROM bank that the 8 bits of its register can name
; Milestone: mappers
; Needs: cartridge/mbc5-switch
; Rules: mbc5.banks
; Source: Pan Docs, "MBC5"

DEF CARTRIDGE_TYPE EQU $19
DEF ROM_BANKS EQU 256
DEF MARKED_BANKS EQUS "4, 8, 16, 32, 64, 128, 255"
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects 4, 4
    selects 8, 8
    selects 16, 16
    selects 32, 32
    selects 64, 64
    selects 128, 128
    selects 255, 255
    ld a, [BANK_MARK - $4000]
    expect_count 0, "the bank at $0000 meanwhile"
    jp Done
