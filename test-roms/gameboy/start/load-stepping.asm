; [HL+] and [HL-] use HL and then step it
; Wrong: [HL+] or [HL-] does not use HL and then step it
; Milestone: cpu
; Needs: start/load-indirect start/store-indirect
; Rules: cpu.load
; Source: gb-ctr, "LD A, (HL+)" and its kin

INCLUDE "include/check.inc"

Main:
    store $C0FF, $81
    store $C100, $92
    ld hl, $C0FF
    ld a, [hl+]
    expect $81, "A after LD A,[HL+]"
    expect_word hl, $C100, "HL after LD A,[HL+] from $C0FF"
    ld hl, $C100
    ld a, [hl-]
    expect $92, "A after LD A,[HL-]"
    expect_word hl, $C0FF, "HL after LD A,[HL-] from $C100"
    ld hl, $C0FF
    ld a, $A3
    ld [hl+], a
    expect_word hl, $C100, "HL after LD [HL+],A from $C0FF"
    ld a, [$C0FF]
    expect $A3, "the byte stored by LD [HL+],A"
    ld hl, $C100
    ld a, $B4
    ld [hl-], a
    expect_word hl, $C0FF, "HL after LD [HL-],A from $C100"
    ld a, [$C100]
    expect $B4, "the byte stored by LD [HL-],A"
    jp Done
