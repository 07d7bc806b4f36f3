; A DMG has no banks of video RAM or work RAM
; Wrong: On a DMG, writing the CGB's VBK or SVBK switches a bank
; Milestone: memory
; Needs: memory/work-ram memory/video-ram memory/unused-addresses
; Rules: bus.map
; Source: Pan Docs, "CGB Registers"

INCLUDE "include/check.inc"

Main:
    store $8000, $5A
    ld [$D000], a
    put $FF4F, 1
    put $FF70, 2
    ld a, [$8000]
    expect $5A, "$8000 after writing 1 to $FF4F"
    ld a, [$D000]
    expect $5A, "$D000 after writing 2 to $FF70"
    put $FF4F, 0
    ldh [$FF70], a
    jp Done
