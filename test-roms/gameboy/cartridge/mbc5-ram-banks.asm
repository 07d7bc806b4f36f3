; MBC5 maps the RAM bank that is written to $4000-$5FFF
; Wrong: MBC5 does not read and write the RAM bank that is written to $4000-$5FFF
; Milestone: mappers
; Needs: cartridge/mbc5-ram
; Rules: mbc5.banks
; Source: Pan Docs, "MBC5"

DEF CARTRIDGE_TYPE EQU $1B
DEF RAM_SIZE_CODE EQU $04
INCLUDE "include/check.inc"
INCLUDE "include/cartridge-ram.inc"

Main:
    number_ram_banks 16
    expect_ram_banks 16
    jp Done
