; With a motor, bit 3 of MBC5's RAM bank drives that instead
; Wrong: With a motor, bit 3 of MBC5's RAM bank still changes the bank
; Milestone: quirks
; Needs: cartridge/type-1e cartridge/mbc5-ram-banks
; Rules: mbc5.banks
; Source: Pan Docs, "Rumble"

DEF CARTRIDGE_TYPE EQU $1E
DEF RAM_SIZE_CODE EQU $03
INCLUDE "include/check.inc"
INCLUDE "include/cartridge-ram.inc"

Main:
    number_ram_banks 4
    store rRAM_BANK, 8 | 2
    ld a, [sProbe]
    expect_count 2, "the RAM bank after writing $0A"
    jp Done
