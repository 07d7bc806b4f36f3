; MBC1 switches RAM banks only in mode 1
; Wrong: In mode 0, MBC1 does not map RAM bank 0
; Milestone: mappers
; Needs: cartridge/mbc1-ram-switch
; Rules: mbc1.mode
; Source: Pan Docs, "MBC1"

DEF CARTRIDGE_TYPE EQU $03
DEF RAM_SIZE_CODE EQU $03
INCLUDE "include/check.inc"
INCLUDE "include/cartridge-ram.inc"

Main:
    store $7FFF, 1
    number_ram_banks 4
    store rRAM_BANK, 0
    store rBANK_MODE, 0
    store rRAM_BANK, 2
    ld a, [sProbe]
    expect_count 0, "the RAM bank after writing 2 to $4000 in mode 0"
    jp Done
