; Unofficial opcodes that do two instructions' work at once
; Wrong: An unofficial opcode gives a wrong result or wrong flags
; Milestone: quirks
; Needs: unofficial/slo unofficial/rla unofficial/sre unofficial/rra unofficial/dcp unofficial/isc
; Needs: unofficial/lax unofficial/sax
; Rules: 6502.unofficial.combined
; Source: NESdev wiki, "Programming with unofficial opcodes"

INCLUDE "include/check.inc"

; both INSTRUCTION, A, MEMORY, NEW A, NEW MEMORY, FLAGS. C is set and V clear beforehand.
MACRO both
    store $10, \3
    lda #\2
    sec
    clv
    \1 $10
    expect_result \4, \6, "`\1`"
    lda $10
    expect \5, "memory after `\1`"
ENDM

Main:
    both SLO, $01, $41, $83, $82, FLAG_N
    both RLA, $0F, $81, $03, $03, FLAG_C
    both SRE, $FF, $03, $FE, $01, FLAG_N | FLAG_C
    both RRA, $01, $03, $83, $81, FLAG_N
    both DCP, $40, $41, $40, $40, FLAG_Z | FLAG_C
    both ISC, $10, $0F, $00, $10, FLAG_Z | FLAG_C
    both LAX, $00, $96, $96, $96, FLAG_N | FLAG_C
    txa
    expect $96, "X after `LAX`"
    both SAX, $0F, $FF, $0F, $06, FLAG_C
    jmp Done
