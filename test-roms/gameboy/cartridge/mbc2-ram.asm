; MBC2 has 512 half-bytes of its own, though its header declares no RAM
; Wrong: MBC2's own RAM at $A000-$A1FF, which no header declares, does not keep four bits at each address
; Stuck: Using MBC2's own RAM stops the emulator
; Milestone: mappers
; Needs: cartridge/mbc2-switch
; Rules: mbc2.ram
; Source: Pan Docs, "MBC2"

DEF CARTRIDGE_TYPE EQU $06
INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"

Main:
    store rRAM_ENABLE, RAM_ON
    holds $A000, $A1FF, $0F
    jp Done
