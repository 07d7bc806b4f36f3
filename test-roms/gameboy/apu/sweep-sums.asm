; The sweep adds the period shifted right, and tests the next sum at once
; Wrong: The sweep does not add the period shifted right, or does not test the next sum at once
; Milestone: timing
; Needs: apu/sweep-steps
; Rules: apu.sweep.step apu.sweep.overflow
; Source: Pan Docs, "Pulse channel with sweep (CH1)"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/sound.inc"

DEF SWEEP_STEP EQU 2 * LENGTH_STEP

; overflows_from PERIOD, SHIFT: the lowest period whose second sum is too large, which the first step finds.
; Each note starts just after a step. A sum of exactly $7FF is left out, as a DMG may take it for too large.
MACRO overflows_from
    DEF FIRST_SUM = \1 + (\1 >> \2)
    DEF LOWER_SUM = \1 - 2 + ((\1 - 2) >> \2)
    STATIC_ASSERT FIRST_SUM + (FIRST_SUM >> \2) > $7FF && LOWER_SUM + (LOWER_SUM >> \2) < $7FF
    delay 100
    sweep_from \1, $10 | \2
    wait SWEEP_STEP + 100
    expect_stopped 1, "one step after starting at \1 with a shift of \2"
    sweep_from \1 - 2, $10 | \2
    wait SWEEP_STEP + 100
    expect_playing 1, "one step after starting 2 lower"
    await_stop 1
ENDM

Main:
    sweep_from $500, $11
    await_stop 1
    overflows_from $38F, 1
    overflows_from $520, 2
    overflows_from $717, 4
    overflows_from $7E2, 7
    jp Done
