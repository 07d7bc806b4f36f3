; Cartridge type $0F is an MBC3 with a clock
; Wrong: Cartridge type $0F is not taken for an MBC3 with a clock
; Stuck: A cartridge of type $0F, an MBC3 with a clock, does not run
; Milestone: mappers
; Needs: cartridge/mbc3-switch
; Rules: cartridge.header
; Source: Pan Docs, "0147 - Cartridge type"

DEF CARTRIDGE_TYPE EQU $0F
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    selects 2, 2
    jp Done
