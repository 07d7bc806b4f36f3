; Once enabled, MBC5's RAM is 8 KiB at $A000
; Wrong: Once enabled, MBC5's RAM, $A000-$BFFF, does not keep what is written to it
; Stuck: Using MBC5's RAM stops the emulator
; Milestone: mappers
; Needs: cartridge/mbc5-switch
; Rules: cartridge.ram-enable
; Source: Pan Docs, "MBC5"

DEF CARTRIDGE_TYPE EQU $1B
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"

Main:
    store rRAM_ENABLE, RAM_ON
    holds $A000, $BFFF
    jp Done
