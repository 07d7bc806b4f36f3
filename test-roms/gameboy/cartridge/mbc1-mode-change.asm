; Changing MBC1's mode applies its two-bit register at once
; Wrong: Changing MBC1's mode does not change the RAM bank at once
; Milestone: quirks
; Needs: cartridge/mbc1-ram-banks
; Rules: mbc1.mode
; Source: Pan Docs, "MBC1"

DEF CARTRIDGE_TYPE EQU $03
DEF RAM_SIZE_CODE EQU $03
INCLUDE "include/check.inc"
INCLUDE "include/cartridge-ram.inc"

Main:
    store rBANK_MODE, 1
    number_ram_banks 4
    store rRAM_BANK, 3
    store rBANK_MODE, $FE
    ld a, [sProbe]
    expect_count 0, "the RAM bank on going to mode 0, by writing $FE, with 3 selected"
    store rRAM_BANK, 2
    store rBANK_MODE, 1
    ld a, [sProbe]
    expect_count 2, "the RAM bank on going to mode 1 with 2 selected"
    jp Done
