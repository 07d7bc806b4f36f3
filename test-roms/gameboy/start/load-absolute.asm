; LD A,[nn] reads the byte at its address
; Wrong: LD A,[nn] does not read the byte at its address
; Milestone: cpu
; Rules: cpu.load
; Source: gb-ctr, "LD A, (nn)"

INCLUDE "include/check.inc"

Main:
    ld a, [Table + 1]
    expect $92, "A after a load from ROM"
    store $C012, $B4
    store $C013, $56
    ld a, [$C012]
    expect $B4, "A after a load from work RAM"
    jp Done

Table:
    db $81, $92, $A3
