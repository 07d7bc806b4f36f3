; MBC3 maps the RAM bank that is written to $4000-$5FFF
; Wrong: MBC3 does not read and write the RAM bank that is written to $4000-$5FFF
; Milestone: mappers
; Needs: cartridge/mbc3-ram
; Rules: mbc3.banks
; Source: Pan Docs, "MBC3"

DEF CARTRIDGE_TYPE EQU $13
DEF RAM_SIZE_CODE EQU $03
INCLUDE "include/check.inc"
INCLUDE "include/cartridge-ram.inc"

Main:
    number_ram_banks 4
    expect_ram_banks 4
    jp Done
