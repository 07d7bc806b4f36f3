; MBC3 drops the top bits of a ROM bank number first of all
; Wrong: MBC3 does not drop the top bits of a ROM bank number before it looks for 0
; Stuck: MBC3 does not drop the top bits of a ROM bank number
; Milestone: mappers
; Needs: cartridge/mbc3-bank-0
; Rules: mbc3.banks
; Source: Pan Docs, "MBC3"

DEF CARTRIDGE_TYPE EQU $11
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects $82, 2
    jp Done
