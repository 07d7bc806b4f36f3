; With no cartridge RAM, $A000-$BFFF can be read and written harmlessly
; Wrong: With no cartridge RAM, a write to $A000-$BFFF changes other memory
; Stuck: With no cartridge RAM, using $A000-$BFFF stops the emulator
; Milestone: memory
; Needs: memory/work-ram memory/video-ram
; Rules: cartridge.rom-only
; Source: Pan Docs, "No MBC"

INCLUDE "include/check.inc"

Main:
    store $8000, $11
    ld [$C000], a
    store $A000, 1
    ld [$BFFF], a
    ld a, [$A000]
    ld a, [$BFFF]
    ld a, [$8000]
    expect $11, "$8000"
    ld a, [$C000]
    expect $11, "$C000"
    jp Done
