; Code runs from work RAM
; Wrong: Code in work RAM does not run as written
; Stuck: Code in work RAM does not run
; Milestone: memory
; Needs: memory/work-ram
; Rules: bus.map
; Source: Pan Docs, "Memory Map"

INCLUDE "include/check.inc"
INCLUDE "include/memory.inc"

Main:
    copy $D800, Routine, Routine.end - Routine
    call $D800
    expect_count 5, "the count of a loop in work RAM"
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
