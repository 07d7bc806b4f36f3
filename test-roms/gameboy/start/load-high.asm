; LDH reaches $FF00 plus its operand
; Wrong: LDH does not reach $FF00 plus its operand
; Milestone: cpu
; Needs: start/high-ram start/load-immediate
; Rules: cpu.load
; Source: gb-ctr, "LDH A, (n)" and its kin

INCLUDE "include/check.inc"

Main:
    store $FF90, $81
    store $FF91, $92
    ldh a, [$FF90]
    expect $81, "A after LDH A,[$90]"
    ld bc, $1291
    ldh a, [c]
    ld b, 0
    expect $92, "A after LDH A,[C]"
    ld a, b
    expect 0, "B after the LD B,0 that follows the one-byte LDH A,[C]"
    put $FF90, $A3
    ld a, [$FF90]
    expect $A3, "the byte stored by LDH [$90],A"
    ld bc, $1291
    ld a, $B4
    ldh [c], a
    ld b, 0
    ld a, [$FF91]
    expect $B4, "the byte stored by LDH [C],A"
    ld a, b
    expect 0, "B after the LD B,0 that follows the one-byte LDH [C],A"
    jp Done
