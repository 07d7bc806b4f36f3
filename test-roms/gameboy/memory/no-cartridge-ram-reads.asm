; With no cartridge RAM, nothing drives the bus at $A000-$BFFF
; Wrong: With no cartridge RAM, $A000-$BFFF does not read $FF, or else the last byte on the bus
; Milestone: mappers
; Needs: memory/no-cartridge-ram
; Rules: cartridge.rom-only
; Source: Pan Docs, "No MBC" and "MBC1" (open bus)

INCLUDE "include/check.inc"

Main:
    ld a, [$A000]
    expect_either $FF, $A0, "$A000"
    ld a, [$BFFE]
    expect_either $FF, $BF, "$BFFE"
    jp Done
