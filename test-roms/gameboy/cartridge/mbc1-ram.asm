; Once enabled, MBC1's RAM is 8 KiB at $A000
; Wrong: Once enabled, MBC1's RAM, $A000-$BFFF, does not keep what is written to it
; Stuck: Using MBC1's RAM stops the emulator
; Milestone: mappers
; Needs: cartridge/mbc1-switch
; Rules: cartridge.ram-enable
; Source: Pan Docs, "MBC1"

DEF CARTRIDGE_TYPE EQU $03
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"

Main:
    store rRAM_ENABLE, RAM_ON
    holds $A000, $BFFF
    jp Done
