; An MBC1 with no RAM keeps nothing at $A000
; Wrong: An MBC1 whose header declares no RAM keeps what is written to $A000
; Milestone: quirks
; Needs: cartridge/mbc1-no-ram
; Rules: cartridge.header
; Source: Pan Docs, "MBC1"

DEF CARTRIDGE_TYPE EQU $01
INCLUDE "include/check.inc"

Main:
    store rRAM_ENABLE, RAM_ON
    store $A000, $42
    ld a, [$A000]
    expect_not $42, "$A000 after writing $42"
    jp Done
