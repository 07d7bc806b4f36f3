; MBC2 drops the top bits of a ROM bank number first of all
; Wrong: MBC2 does not drop the top bits of a ROM bank number before it looks for 0
; Stuck: MBC2 does not drop the top bits of a ROM bank number
; Milestone: mappers
; Needs: cartridge/mbc2-bank-0
; Rules: mbc2.registers
; Source: Pan Docs, "MBC2"

DEF CARTRIDGE_TYPE EQU $05
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects $F2, 2, $2110
    selects $10, 1, $2110
    jp Done
