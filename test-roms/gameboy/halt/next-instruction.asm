; After HALT and a handler, the next instruction runs once
; Wrong: After HALT and a handler, the program does not go on at the next instruction
; Stuck: After HALT and a handler, the program does not go on at the next instruction
; Milestone: interrupts
; Needs: halt/timer
; Rules: halt.wake
; Source: Pan Docs, "halt"

INCLUDE "include/check.inc"
INCLUDE "include/halt.inc"
INCLUDE "include/interrupts.inc"

Main:
    timer_due_in 4
    arm INT_TIMER
    ld a, 0
    ei
    delay 2
    halt
    inc a
    nop
    expect_count 1, "the number of runs of the INC A after HALT"
    jp Done
