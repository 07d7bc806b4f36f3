; An MBC3 with no RAM takes writes for RAM harmlessly
; Wrong: On an MBC3 with no RAM, a write for RAM changes the ROM bank
; Stuck: On an MBC3 with no RAM, using RAM or its registers stops the emulator
; Milestone: mappers
; Needs: cartridge/mbc3-rom-register
; Rules: cartridge.header
; Source: Pan Docs, "MBC3"

DEF CARTRIDGE_TYPE EQU $11
DEF ROM_BANKS EQU 4
INCLUDE "include/check.inc"
INCLUDE "include/banks.inc"

Main:
    store rROM_BANK, 2
    store rRAM_ENABLE, RAM_ON
    store rRAM_BANK, 0
    ld [$A000], a
    ld a, [$A000]
    expect_bank 2, "afterwards"
    jp Done
