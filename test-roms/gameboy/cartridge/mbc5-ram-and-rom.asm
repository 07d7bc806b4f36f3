; MBC5's RAM bank and ROM bank are separate
; Wrong: Choosing one of MBC5's RAM bank and ROM bank changes the other
; Milestone: mappers
; Needs: cartridge/mbc5-ram-banks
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
    selects 1, 2, $4000
    selects 3, 3
    store rRAM_ENABLE, 0
    store rRAM_ENABLE, RAM_ON
    ld a, [sProbe]
    expect_count 1, "the RAM bank after choosing a ROM bank, and disabling and enabling RAM,"
    jp Done
