; A load leaves Z and C alone
; Wrong: A load changes Z or C
; Milestone: cpu
; Needs: start/conditions
; Rules: cpu.load
; Source: gb-ctr, "8-bit load instructions" and "16-bit load instructions"

INCLUDE "include/check.inc"

; keeps instruction...: once with Z set and C clear, and once the other way round.
MACRO keeps
    ld hl, $C000
    ld de, $C000
    ld a, $80
    cp $80
    \#
    ld a, 1
    jr nz, .done\@
    jr c, .done\@
    xor a
    cp 1
    \#
    ld a, 1
    jr z, .done\@
    jr nc, .done\@
    ld a, 0
.done\@
    expect_count 0, "the number of changes to Z or C by \#"
ENDM

Main:
    store $C000, $80
    keeps ld b, a
    keeps ld c, 0
    keeps ld b, [hl]
    keeps ld [hl], a
    keeps ld a, [hl+]
    keeps ld [hl-], a
    keeps ld a, [de]
    keeps ld a, [$C000]
    keeps ldh [$FF80], a
    keeps ldh a, [$FF80]
    keeps ld bc, 0
    keeps nop
    jp Done
