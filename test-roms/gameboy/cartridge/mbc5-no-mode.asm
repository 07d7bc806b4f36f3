; MBC5 has no register at $6000-$7FFF
; Wrong: A write to $6000-$7FFF changes one of MBC5's banks; it has no register there
; Milestone: mappers
; Needs: cartridge/mbc5-ram-and-rom
; Rules: mbc5.banks
; Source: Pan Docs, "MBC5"

DEF CARTRIDGE_TYPE EQU $1B
DEF RAM_SIZE_CODE EQU $03
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/cartridge-ram.inc"
INCLUDE "include/banks.inc"

Main:
    number_ram_banks 4
    selects 2, 2
    selects 0, 2, $6000
    ld a, [sProbe]
    expect_count 3, "the RAM bank after writing 0 to $6000"
    selects 1, 2, $7FFF
    ld a, [sProbe]
    expect_count 3, "the RAM bank after writing 1 to $7FFF"
    jp Done
