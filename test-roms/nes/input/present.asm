; Bit 0 of $4016 shows buttons
; Wrong: Bit 0 of $4016 reads the same for every button, held or not
; Milestone: input
; Needs: instructions/*
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: a start up

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    strobe
    read_report JOY1
    expect_not $00, "the report of eight reads, with A, Start and Up held,"
    expect_not $FF, "the report of eight reads, with A, Start and Up held,"
    jmp Done
