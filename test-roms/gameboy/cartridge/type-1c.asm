; Cartridge type $1C is an MBC5 with a motor
; Wrong: Cartridge type $1C is not taken for an MBC5 with a motor
; Stuck: A cartridge of type $1C, an MBC5 with a motor, does not run
; Milestone: mappers
; Needs: cartridge/mbc5-switch
; Rules: cartridge.header
; Source: Pan Docs, "0147 - Cartridge type"

DEF CARTRIDGE_TYPE EQU $1C
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects 2, 2
    jp Done
