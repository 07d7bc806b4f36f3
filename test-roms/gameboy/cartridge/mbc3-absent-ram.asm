; An MBC3 with no RAM keeps nothing at $A000
; Wrong: An MBC3 whose header declares no RAM keeps what is written to $A000
; Milestone: quirks
; Needs: cartridge/mbc3-no-ram
; Rules: cartridge.header
; Source: Pan Docs, "0149 - RAM size"

DEF CARTRIDGE_TYPE EQU $11
INCLUDE "include/check.inc"

Main:
    store rRAM_ENABLE, RAM_ON
    store rRAM_BANK, 0
    store $A000, $42
    ld a, [$A000]
    expect_not $42, "$A000 after writing $42"
    jp Done
