; An I/O address with no register can be read and written harmlessly
; Wrong: A write to an I/O address with no register changes high RAM
; Stuck: Using an I/O address with no register, as games do with $FF7F, stops the emulator
; Milestone: memory
; Needs: memory/high-ram
; Rules: bus.unused-bits
; Source: Pan Docs, "I/O Ranges"

INCLUDE "include/check.inc"

; touch FIRST, LAST
MACRO touch
    ld hl, \1
    ld b, \2 - \1 + 1
.next\@
    ld [hl], 0
    ld a, [hl+]
    dec b
    jr nz, .next\@
ENDM

Main:
    put $FF80, $5A
    ldh [$FFFE], a
    touch $FF03, $FF03
    touch $FF08, $FF0E
    touch $FF15, $FF15
    touch $FF1F, $FF1F
    touch $FF27, $FF2F
    touch $FF4C, $FF4F
    touch $FF51, $FF7F
    ldh a, [$FF80]
    expect $5A, "$FF80"
    ldh a, [$FFFE]
    expect $5A, "$FFFE"
    jp Done
