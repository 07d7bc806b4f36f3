; MBC1 starts with ROM bank 1 at $4000
; Wrong: MBC1 does not start with ROM bank 1 at $4000
; Milestone: mappers
; Needs: cartridge/mbc1-switch
; Rules: mbc1.rom-bank
; Source: Pan Docs, "MBC1"

DEF CARTRIDGE_TYPE EQU $01
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    expect_bank 1, "at power-on"
    jp Done
