; MBC1 maps bank 1 when 0 is written
; Wrong: MBC1 does not map bank 1 when 0 is written
; Milestone: mappers
; Needs: cartridge/mbc1-switch
; Rules: mbc1.rom-bank
; Source: Pan Docs, "MBC1"

DEF CARTRIDGE_TYPE EQU $01
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects 2, 2
    selects 0, 1
    selects 3, 3
    jp Done
