; MBC5 starts with ROM bank 1 at $4000
; Wrong: MBC5 does not start with ROM bank 1 at $4000
; Milestone: mappers
; Needs: cartridge/mbc5-switch
; Rules: mbc5.banks
; Source: gb-ctr, "MBC5"

DEF CARTRIDGE_TYPE EQU $19
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    expect_bank 1, "at power-on"
    jp Done
