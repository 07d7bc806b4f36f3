; Loads, jumps and the stack leave the flags alone
; Wrong: An instruction that should leave the flags alone changes them
; Milestone: cpu
; Needs: cpu/flag-bits
; Rules: cpu.load cpu.jump
; Source: gb-ctr, "Sharp SM83 instruction set"

INCLUDE "include/check.inc"

; keeps instructions...
MACRO keeps
    FOR FLAGS, 0, ALL_FLAGS + 1, ALL_FLAGS
        ld bc, $C080
        ld hl, $C0FF
        set_af 0, FLAGS
        \#
        expect_flags FLAGS, "\#"
    ENDR
ENDM

Main:
    keeps ld a, [hl+]
    keeps ld [hl+], a
    keeps ld a, [hl-]
    keeps ld [hl-], a
    keeps ld [bc], a :: ld a, [bc]
    keeps ldh [c], a :: ldh a, [c]
    keeps ld [hl], 0
    keeps ld [$C000], sp
    keeps ld sp, hl
    keeps push bc :: pop bc
    keeps push hl :: pop hl
    keeps jr @ + 2
    keeps jp @ + 3
    keeps call Return
    keeps ei :: nop :: di
    jp Done

Return:
    ret
