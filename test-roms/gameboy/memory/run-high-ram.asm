; Code runs from high RAM
; Wrong: Code in high RAM does not run as written
; Stuck: Code in high RAM does not run
; Milestone: memory
; Needs: memory/high-ram
; Rules: bus.map
; Source: Pan Docs, "Memory Map"

INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"

Main:
    copy $FF80, Routine, Routine.end - Routine
    call $FF80
    expect_count 5, "the count of a loop in high RAM"
    jp Done

Routine:
    ld a, 0
    ld bc, $0500
.next
    inc a
    dec b
    jr nz, .next
    ret
.end
