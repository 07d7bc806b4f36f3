; SHX and SHY store a register ANDed with one more than the address's high byte
; Wrong: The unofficial `SHX` or `SHY` does not store its register ANDed with one more than the address's high byte
; Stuck: The unofficial `SHX` or `SHY` stops the emulator or derails the program
; Milestone: quirks
; Needs: unofficial/present
; Rules: 6502.unofficial.high-byte-store
; Source: NESdev wiki, "Programming with unofficial opcodes" and "CPU unofficial opcodes"

INCLUDE "include/check.inc"

Main:
    store_word $0510, 0
    ldx #$FB :: ldy #0
    shx $0510,y
    lda $0510
    expect $02, "what `SHX $0510,Y` stores with X = $FB"
    ldy #$FD :: ldx #1
    shy $0510,x
    lda $0511
    expect $04, "what `SHY $0510,X` stores with Y = $FD"
    jmp Done
