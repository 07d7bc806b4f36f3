; Up is read number 5
; Wrong: The buttons are not reported in the order A, B, Select, Start, Up, Down, Left, Right
; Milestone: input
; Needs: input/start
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: up

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    strobe
    read_report JOY1
    expect_report $08, "with Up held"
    jmp Done
