; ANC, ALR, ARR, AXS and $EB combine two operations on an immediate byte
; Wrong: An unofficial immediate opcode gives a wrong result or wrong flags
; Stuck: An unofficial immediate opcode stops the emulator or derails the program
; Milestone: quirks
; Needs: unofficial/present cpu/sbc-overflow cpu/ror
; Rules: 6502.unofficial.immediate
; Source: NESdev wiki, "Programming with unofficial opcodes" and "CPU unofficial opcodes"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial A, $F0, none, A, $80, NC, ANC #$8F
    trial A, $F0, NC, A, $00, Z, ANC #$0F
    trial A, $F0, none, A, $80, NC, db $2B, $8F
    trial A, $F3, N, A, $41, C, ALR #$8F
    trial A, $FF, C, A, $C0, NVC, ARR #$80
    trial A, $FF, V, A, $60, C, ARR #$C0
    trial A, $FF, none, A, $20, V, ARR #$41
    trial A, $50, C, A, $A0, NV, db $EB, $B0
    DEF START_A = $0F
    trial X, $3C, none, X, $0A, C, AXS #$02
    trial X, $3C, VC, X, $FF, NV, AXS #$0D
    jmp Done
