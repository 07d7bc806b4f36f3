; MBC1's ROM bank register has 5 bits
; Wrong: MBC1 does not reach every ROM bank that the 5 bits of its register can name
; Milestone: mappers
; Needs: cartridge/mbc1-switch
; Rules: mbc1.rom-bank
; Source: Pan Docs, "MBC1"

DEF CARTRIDGE_TYPE EQU $01
DEF ROM_BANKS EQU 32
DEF MARKED_BANKS EQUS "4, 8, 16, 31"
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects 4, 4
    selects 8, 8
    selects 16, 16
    selects 31, 31
    ld a, [BANK_MARK - $4000]
    expect_count 0, "the bank at $0000 meanwhile"
    jp Done
