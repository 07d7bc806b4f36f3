; STOP clears DIV and waits for a button
; Wrong: STOP does not clear DIV and wait for a button
; Stuck: A button does not end STOP
; Milestone: quirks
; Needs: joypad/a timer/div-rate
; Rules: cpu.stop
; Source: Pan Docs, "Using the STOP Instruction"
; Tap: a

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/joypad.inc"

Main:
    wait_until_released ACTIONS
    quieten
    stop
    ldh a, [rDIV]
    expect_between 0, 1, "DIV after STOP"
    ldh a, [rP1]
    expect_clear $01, "P1 bit 0 after STOP, which pressing A ends"
    jp Done
