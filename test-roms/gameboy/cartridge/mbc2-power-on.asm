; MBC2 starts with ROM bank 1 at $4000
; Wrong: MBC2 does not start with ROM bank 1 at $4000
; Milestone: mappers
; Needs: cartridge/mbc2-switch
; Rules: mbc2.registers
; Source: Pan Docs, "MBC2"

DEF CARTRIDGE_TYPE EQU $05
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    expect_bank 1, "at power-on"
    jp Done
