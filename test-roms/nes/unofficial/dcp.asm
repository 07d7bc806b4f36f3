; DCP is DEC and then CMP
; Wrong: The unofficial `DCP` is not DEC and then CMP
; Stuck: An opcode of the unofficial `DCP` stops the emulator or derails the program
; Milestone: quirks
; Needs: unofficial/present
; Rules: 6502.unofficial.combined
; Source: NESdev wiki, "Programming with unofficial opcodes" and "CPU unofficial opcodes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"
INCLUDE "include/operands.inc"

Main:
    outcome DCP, M, $61, N
    in_modes DCP, zp, zpx, abs, abx, aby, izx, izy
    store $14, $62
    lda #$55 :: sec
    dcp $14
    expect $55, "A after `DCP` of $62 with A = $55 and C set"
    jmp Done
