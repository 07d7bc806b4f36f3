; Left is read number 7
; Wrong: The buttons are not reported in the order A, B, Select, Start, Up, Down, Left, Right
; Milestone: input
; Needs: input/down
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: left

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    strobe
    read_report JOY1
    expect_report $02, "with Left held"
    jmp Done
