; Unofficial opcodes take as long as their addressing modes need
; Wrong: An unofficial opcode takes the wrong number of cycles
; Milestone: quirks
; Needs: cycles/page-cross cycles/page-cross-write cpu/unofficial unofficial/nops
; Rules: 6502.timing.cycles
; Source: 64doc, "6510 Instruction Timing"
; Seconds: 2

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate
    takes 5, SLO $10
    takes 5, DCP $10
    takes 6, RLA $0310
    takes 7, SRE $02F0,X
    takes 7, ISC $02F0,Y
    takes 8, RRA ($08),Y
    takes 3, LAX $10
    takes 3, SAX $10
    takes 3, NOP $10
    takes 4, NOP $02F0,X
    store Index, $10
    takes 5, NOP $02F0,X
    takes 5, LAX $02F0,Y
    takes 7, DCP $02F0,Y
    jmp Done
