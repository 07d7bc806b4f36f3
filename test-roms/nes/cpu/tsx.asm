; TSX copies S to X and sets N and Z
; Wrong: `TSX` gives a wrong result or wrong flags
; Stuck: Trying `TSX` stops the emulator or derails the program
; Milestone: cpu
; Needs: cpu/txs instructions/stx
; Rules: 6502.move
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"
INCLUDE "include/cpu.inc"

Main:
    ldx #$80 :: txs
    trial X, $33, Z, X, $80, N, TSX
    ldx #$7F :: txs
    trial X, $33, NVZC, X, $7F, VC, TSX
    ldx #$00 :: txs
    trial X, $33, N, X, $00, Z, TSX
    jmp Done
