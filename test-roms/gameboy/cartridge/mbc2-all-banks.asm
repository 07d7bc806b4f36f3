; MBC2's ROM bank register has 4 bits
; Wrong: MBC2 does not reach every ROM bank that the 4 bits of its register can name
; Milestone: mappers
; Needs: cartridge/mbc2-switch
; Rules: mbc2.registers
; Source: Pan Docs, "MBC2"

DEF CARTRIDGE_TYPE EQU $05
DEF ROM_BANKS EQU 16
DEF MARKED_BANKS EQUS "4, 8, 15"
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects 4, 4, $2110
    selects 8, 8, $2110
    selects 15, 15, $2110
    ld a, [BANK_MARK - $4000]
    expect_count 0, "the bank at $0000 meanwhile"
    jp Done
