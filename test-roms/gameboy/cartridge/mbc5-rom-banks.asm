; MBC5 maps bank 0 when 0 is written
; Wrong: MBC5 does not map bank 0 when 0 is written
; Milestone: mappers
; Needs: cartridge/mbc5-switch
; Rules: mbc5.banks
; Source: Pan Docs, "MBC5"

DEF CARTRIDGE_TYPE EQU $19
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects 3, 3
    selects 0, 0
    selects 1, 1
    jp Done
