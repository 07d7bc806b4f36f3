; Instructions differ in how long they take
; Wrong: Every instruction takes the same time, so the PPU and APU are not clocked by CPU cycles
; Milestone: interrupts
; Needs: interrupts/nmi-every-frame memory/run-from-ram cpu/sbc cpu/rol-memory cpu/rts-address
; Needs: cpu/branch-distance
; Rules: 6502.timing.cycles
; Source: 64doc, "6510 Instruction Timing"

INCLUDE "include/check.inc"
INCLUDE "include/stopwatch.inc"

Main:
    calibrate

    copy_instruction inc $0310,x
    jsr Measure
    cmp #2
    bne :+
    copy_instruction pla
    jsr Measure
:   expect_not 2, "the length of both `INC abs,X` and `PLA`, where `NOP` is 2,"
    jmp Done
