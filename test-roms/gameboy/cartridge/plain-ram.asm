; A cartridge with no mapper may have 8 KiB of RAM
; Wrong: A cartridge of type $09, with RAM and no mapper, does not keep what is written to it
; Stuck: A cartridge of type $09, with RAM and no mapper, does not run
; Milestone: quirks
; Rules: cartridge.rom-only
; Source: Pan Docs, "No MBC"

DEF CARTRIDGE_TYPE EQU $09
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"

Main:
    ; Nothing on the board takes this write, but some emulators want it.
    store rRAM_ENABLE, RAM_ON
    holds $A000, $BFFF
    jp Done
