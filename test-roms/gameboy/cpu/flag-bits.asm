; PUSH AF and POP AF carry A and the flags
; Wrong: PUSH AF and POP AF do not carry A and the flags, with Z in bit 7 of F and C in bit 4
; Milestone: cpu
; Rules: cpu.f.low-nibble cpu.stack.order
; Source: Pan Docs, "CPU registers and flags"

INCLUDE "include/check.inc"

Main:
    FOR BIT_NUMBER, 4, 8
        set_af $5A, 1 << BIT_NUMBER
        expect_af $5A, 1 << BIT_NUMBER, "POP AF and PUSH AF with only bit {d:BIT_NUMBER} of F set"
    ENDR
    set_af 0, FLAG_Z
    jr nz, :+
    ld a, 1
:
    expect_count 1, "Z after POP AF of $0080"
    set_af 0, FLAG_C
    jr nc, :+
    ld a, 1
:
    expect_count 1, "C after POP AF of $0010"
    jp Done
