; TXS sets S and changes no flag
; Wrong: `TXS` changes a flag, or does not move the stack
; Stuck: Trying `TXS` stops the emulator or derails the program
; Milestone: cpu
; Needs: instructions/flag-bits
; Rules: 6502.move 6502.stack
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    trial X, $00, NC, X, $00, NC, TXS
    trial X, $80, VZ, X, $80, VZ, TXS
    ldx #$C0 :: txs :: lda #$11 :: pha
    ldx #$A0 :: txs :: lda #$22 :: pha
    ldx #$BF :: txs :: pla
    expect $11, "A after a push with S = $C0, another with S = $A0, and a pull with S = $BF"
    jmp Done
