; On a CGB too, the registers of the timer, interrupts and serial port read as they were written
; Wrong: On a CGB, a register of the timer, interrupts or serial port does not read as it was written
; Milestone: cgb
; Needs: timer/tima-register timer/tma-register timer/tac-register interrupts/ie-register interrupts/if-register serial/data
; Rules: bus.map
; Source: Pan Docs, "Hardware Registers"
; Model: cgb

DEF CGB EQU 1
INCLUDE "include/check.inc"

Main:
    reads_back rTIMA, $FF, "TIMA"
    reads_back rTMA, $FF, "TMA"
    reads_back rTAC, $07, "TAC"
    reads_back rIE, ALL_INTS, "IE"
    reads_back rIF, ALL_INTS, "IF"
    reads_back rSB, $FF, "SB"
    jp Done
