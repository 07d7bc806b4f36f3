; The top bits of a controller port read as $40
; Wrong: The top three bits of a controller port do not read as $40, which a few games compare with
; Milestone: quirks
; Priority: high
; Needs: input/together memory/open-bus
; Rules: nes.bus.open
; Source: NESdev wiki, "Standard controller"
; Hold: a start down right

INCLUDE "include/check.inc"
INCLUDE "include/controller.inc"

Main:
    strobe
    lda JOY1
    expect $41, "$4016 with A held"
    lda JOY1
    expect $40, "the next read"
    jmp Done
