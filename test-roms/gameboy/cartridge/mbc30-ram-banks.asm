; With 64 KiB of RAM, an MBC3 is an MBC30 and has eight banks
; Wrong: An MBC3 with 64 KiB of RAM, the MBC30, does not have eight RAM banks
; Stuck: An MBC3 with 64 KiB of RAM, the MBC30, stops the emulator
; Milestone: quirks
; Needs: cartridge/mbc3-ram-banks
; Rules: mbc3.banks
; Source: Pan Docs, "MBC3"

DEF CARTRIDGE_TYPE EQU $10
DEF RAM_SIZE_CODE EQU $05
INCLUDE "include/check.inc"
INCLUDE "include/cartridge-ram.inc"

Main:
    number_ram_banks 8
    expect_ram_banks 8
    jp Done
