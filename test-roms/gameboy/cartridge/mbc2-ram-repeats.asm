; MBC2's RAM repeats up to $BFFF, and its top four bits read 1
; Wrong: MBC2's RAM does not repeat up to $BFFF with its top four bits reading 1
; Milestone: quirks
; Needs: cartridge/mbc2-ram
; Rules: mbc2.ram
; Source: Pan Docs, "MBC2"; Mooneye, mbc2/ram

DEF CARTRIDGE_TYPE EQU $06
INCLUDE "include/check.inc"

Main:
    store rRAM_ENABLE, RAM_ON
    store $A001, $05
    store $BFFF, $0A
    ld a, [$A201]
    expect $F5, "$A201 after writing $05 to $A001"
    ld a, [$A1FF]
    expect $FA, "$A1FF after writing $0A to $BFFF"
    jp Done
