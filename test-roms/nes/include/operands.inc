; Whether an instruction finds its operand. Each starts with A = $55 and flags ZC, and with $62 at TARGET in
; memory that is otherwise 0, so that no other byte gives the same outcome. It needs cpu.inc.

; outcome MNEMONIC, PLACE, VALUE, FLAGS. The place P is for an instruction that changes only flags.
MACRO outcome
    DEF OUTCOME_\1 EQUS "\2, \3, P_\4"
ENDM
    outcome LDA, A, $62, C
    outcome LDX, X, $62, C
    outcome LDY, Y, $62, C
    outcome STA, M, $55, ZC
    outcome STX, M, INDEX_X, ZC
    outcome STY, M, INDEX_Y, ZC
    outcome AND, A, $40, C
    outcome ORA, A, $77, C
    outcome EOR, A, $37, C
    outcome ADC, A, $B8, NV
    outcome SBC, A, $F3, N
    outcome CMP, P, 0, N
    outcome CPX, P, 0, N
    outcome CPY, P, 0, N
    outcome BIT, P, 0, VC
    outcome ASL, M, $C4, N
    outcome LSR, M, $31, none
    outcome ROL, M, $C5, N
    outcome ROR, M, $B1, N
    outcome INC, M, $63, C
    outcome DEC, M, $61, C

DEF RESULT_A EQU 0
DEF RESULT_X EQU 1
DEF RESULT_Y EQU 2
DEF RESULT_M EQU 3
DEF RESULT_P EQU 4

DEF INDEX_X = 3
DEF INDEX_Y = 5
; Whether to look at the flags as well as the result.
DEF WITH_FLAGS = 0

; Zeroes the memory that checks may use by number, and the stack's far end. No index crosses a page or wraps, since
; those are checked later.
MACRO clear_memory
    lda #0
    ldx #0
:   sta $0200,x :: sta $0300,x :: sta $0400,x
    inx
    bne :-
    ldx #$1F
:   sta a:$0000,x :: sta $0100,x
    dex
    bne :-
    sta a:$0000 :: sta $0100
ENDM

; aim TARGET, "OPERAND": what the next instructions are given, and the address that it should lead to.
MACRO aim
    DEF TARGET = \1
    REDEF OPERAND EQUS \2
ENDM

; reach MNEMONIC...
MACRO reach
    REPT _NARG
        lda #$62 :: sta TARGET :: lda #FLAG_I | P_ZC :: pha
        lda #$55 :: ldx #INDEX_X :: ldy #INDEX_Y :: plp
        \1 {OPERAND}
        php
        expect_outcome {OUTCOME_\1}, "after `\1 {OPERAND}` with X = ${02X:INDEX_X}, Y = ${02X:INDEX_Y} and $62 at ${04X:TARGET}"
        lda #0 :: sta TARGET
        SHIFT
    ENDR
ENDM

MACRO expect_outcome
    IF RESULT_\1 == RESULT_M
        lda TARGET
        expect \2, "that byte ", \4
    ELIF RESULT_\1 != RESULT_P
        st\1 PLACE_A
        lda PLACE_A
        expect \2, "\1 ", \4
    ENDC
    IF WITH_FLAGS || RESULT_\1 == RESULT_P
        expect_pushed \3 | FLAG_I, \4
    ELSE
        pla
    ENDC
ENDM

; The plain case of each addressing mode.
DEF MODE_zp EQUS "$14, \"$14\""
DEF MODE_zpx EQUS "$14, \"$11,X\""
DEF MODE_zpy EQUS "$14, \"$0F,Y\""
DEF MODE_abs EQUS "$0314, \"$0314\""
DEF MODE_abx EQUS "$0314, \"$0311,X\""
DEF MODE_aby EQUS "$0314, \"$030F,Y\""
DEF MODE_izx EQUS "$0314, \"($02,X)\""
DEF MODE_izy EQUS "$0314, \"($08),Y\""

MACRO prepare_modes
    clear_memory
    store_word $05, $0314
    store_word $08, $030F
ENDM

; in_modes MNEMONIC, MODE...
MACRO in_modes
    prepare_modes
    DEF WITH_FLAGS = 1
    DEF TRIED EQUS "\1"
    REPT _NARG - 1
        SHIFT
        aim {MODE_\1}
        reach {TRIED}
    ENDR
ENDM

; either_reaches MODE: a mode is to blame only if EOR and LDA both miss the operand.
MACRO either_reaches
    prepare_modes
    aim {MODE_\1}
    store TARGET, $62
    ldx #INDEX_X :: ldy #INDEX_Y :: lda #0
    EOR {OPERAND}
    cmp #$62
    beq :+
    LDA {OPERAND}
:   expect $62, "what `LDA {OPERAND}` reads with X = $03, Y = $05 and $62 at ${04X:TARGET}"
ENDM
