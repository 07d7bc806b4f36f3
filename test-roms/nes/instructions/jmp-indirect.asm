; JMP (address) goes to the address stored there
; Wrong: `JMP (address)` does not go to the address stored there
; Stuck: `JMP (address)` does not go to the address stored there
; Milestone: cpu
; Rules: 6502.branch
; Source: NESdev wiki, "Instruction reference"

INCLUDE "include/check.inc"

Main:
    store_word $0312, .target
    lda #0
    jmp ($0312)
    jmp .landed
.target
    lda #1
.landed
    expect_count 1, "the number of arrivals at the target"
    jmp Done
