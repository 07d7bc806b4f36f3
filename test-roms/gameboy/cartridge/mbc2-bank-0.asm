; MBC2 maps bank 1 when 0 is written
; Wrong: MBC2 does not map bank 1 when 0 is written
; Milestone: mappers
; Needs: cartridge/mbc2-switch
; Rules: mbc2.registers
; Source: Pan Docs, "MBC2"

DEF CARTRIDGE_TYPE EQU $05
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects 2, 2, $2110
    selects 0, 1, $2110
    selects 3, 3, $2110
    jp Done
