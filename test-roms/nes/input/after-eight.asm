; After eight reads, a controller gives ones
; Wrong: Reads after the eighth do not give 1
; Milestone: quirks
; Priority: high
; Needs: input/together
; Rules: nes.controller.shift
; Source: NESdev wiki, "Standard controller"
; Hold: a start down right

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    strobe
    read_report JOY1
    read_report JOY1
    expect_report $FF, "in reads 9 to 16"
    meaning $95, "the same report again"
    jmp Done
