; MBC3 maps bank 1 when 0 is written
; Wrong: MBC3 does not map bank 1 when 0 is written
; Milestone: mappers
; Needs: cartridge/mbc3-switch
; Rules: mbc3.banks
; Source: Pan Docs, "MBC3"

DEF CARTRIDGE_TYPE EQU $11
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects 2, 2
    selects 0, 1
    selects 3, 3
    jp Done
