; A DMG has none of the CGB's registers
; Wrong: On a DMG, a register of the CGB does not read $FF
; Milestone: quirks
; Needs: memory/unused-bits
; Rules: bus.unused-bits
; Source: Pan Docs, "CGB Registers"

INCLUDE "include/check.inc"

Main:
    put $FF4D, 0
    ldh a, [$FF4D]
    expect $FF, "$FF4D after writing 0"
    put $FF4F, 0
    ldh a, [$FF4F]
    expect $FF, "$FF4F after writing 0"
    put $FF68, 0
    ldh a, [$FF68]
    expect $FF, "$FF68 after writing 0"
    put $FF69, 0
    ldh a, [$FF69]
    expect $FF, "$FF69 after writing 0"
    put $FF6A, 0
    ldh a, [$FF6A]
    expect $FF, "$FF6A after writing 0"
    put $FF6B, 0
    ldh a, [$FF6B]
    expect $FF, "$FF6B after writing 0"
    put $FF70, 0
    ldh a, [$FF70]
    expect $FF, "$FF70 after writing 0"
    jp Done
