; A report holds the buttons of the moment of its strobe
; Wrong: A report follows the buttons after its strobe, and does not hold them
; Milestone: quirks
; Needs: input/changes
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Tap: a

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    ; Strobe while A is up, and read it two frames later, while it is down.
:   strobe
    lda JOY1 :: and #1
    beq :-
:   strobe
    lda JOY1 :: and #1
    bne :-
    strobe
    delay 75000
    lda JOY1
    expect_clear 1, "A, pressed after the strobe,"
    jmp Done
