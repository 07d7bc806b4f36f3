; With 8 KiB of RAM, MBC3's RAM bank makes no difference
; Wrong: With only 8 KiB of RAM, MBC3's RAM bank number does not wrap round
; Stuck: With only 8 KiB of RAM, choosing another bank on MBC3 stops the emulator
; Milestone: quirks
; Needs: cartridge/mbc3-ram-banks cartridge/mbc1-ram-masking
; Rules: cartridge.bank-mask
; Source: Pan Docs, "MBC1"; gb-ctr, "MBC3"

DEF CARTRIDGE_TYPE EQU $13
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"

Main:
    store rRAM_ENABLE, RAM_ON
    store $A000, $42
    store rRAM_BANK, 1
    ld a, [$A000]
    expect $42, "bank 1 after writing $42 to bank 0"
    jp Done
