; A CGB gives a DMG cartridge no banks
; Wrong: A CGB lets a cartridge whose header does not ask for colour switch banks
; Milestone: quirks
; Needs: cgb/video-banks cgb/work-banks
; Rules: cgb.compatibility-mode
; Source: Pan Docs, "Unlocking CGB functions"
; Model: cgb

INCLUDE "include/check.inc"

Main:
    store $8000, $5A
    ld [$D000], a
    put $FF4F, 1
    put $FF70, 2
    ld a, [$8000]
    expect $5A, "$8000 after writing 1 to VBK"
    ld a, [$D000]
    expect $5A, "$D000 after writing 2 to SVBK"
    put $FF4F, 0
    jp Done
