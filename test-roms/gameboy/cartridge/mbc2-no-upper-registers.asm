; MBC2 has no register at $4000-$7FFF
; Wrong: A write to $4000-$7FFF changes MBC2's ROM bank or disables its RAM; it has no register there
; Milestone: mappers
; Needs: cartridge/mbc2-switch cartridge/mbc2-ram
; Rules: mbc2.registers
; Source: Pan Docs, "MBC2"

DEF CARTRIDGE_TYPE EQU $06
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    store rRAM_ENABLE, RAM_ON
    store $A000, $05
    selects 2, 2, $2110
    selects 3, 2, $4110
    selects 1, 2, $7FFF
    selects 0, 2, $4000
    ld a, [$A000]
    expect_bits $0F, $05, "RAM after writing 0 to $4000"
    jp Done
