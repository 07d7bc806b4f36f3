; With 8 KiB of RAM, MBC1's RAM bank makes no difference
; Wrong: With only 8 KiB of RAM, MBC1's RAM bank number does not wrap round
; Stuck: With only 8 KiB of RAM, choosing another bank on MBC1 stops the emulator
; Milestone: quirks
; Needs: cartridge/mbc1-ram-switch
; Rules: cartridge.bank-mask
; Source: Pan Docs, "MBC1"; gb-ctr, "MBC1"

DEF CARTRIDGE_TYPE EQU $03
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"

Main:
    store rRAM_ENABLE, RAM_ON
    store rBANK_MODE, 1
    store $A000, $42
    store rRAM_BANK, 1
    ld a, [$A000]
    expect $42, "bank 1 after writing $42 to bank 0"
    jp Done
