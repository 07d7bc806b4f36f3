; Trying one instruction. A place is A, X, Y or M, the byte at $10. Flags are spelt in the order NVZC, or `none`.

DEF P_none EQU 0
MACRO name_flags
    DEF FLAG_BITS = \1
    SHIFT
    DEF P_\1 EQU FLAG_BITS
    DEF P_\1C EQU FLAG_BITS | FLAG_C
    DEF P_\1Z EQU FLAG_BITS | FLAG_Z
    DEF P_\1ZC EQU FLAG_BITS | FLAG_Z | FLAG_C
ENDM
DEF P_C EQU FLAG_C
DEF P_Z EQU FLAG_Z
DEF P_ZC EQU FLAG_Z | FLAG_C
    name_flags FLAG_V, V
    name_flags FLAG_N, N
    name_flags FLAG_N | FLAG_V, NV

DEF ALL_FLAGS EQU FLAG_N | FLAG_V | FLAG_D | FLAG_I | FLAG_Z | FLAG_C
; A check may leave some to another.
DEF JUDGED_FLAGS = ALL_FLAGS

; Where the registers are kept after an instruction, beside M.
DEF PLACE_M EQU $10
DEF PLACE_A EQU $1C
DEF PLACE_X EQU $1D
DEF PLACE_Y EQU $1E
DEF NAME_M EQUS "the byte at $10"
DEF NAME_A EQUS "A"
DEF NAME_X EQUS "X"
DEF NAME_Y EQUS "Y"

; set_flags P. Uses A.
MACRO set_flags
    lda #\1
    pha
    plp
ENDM

; expect_pushed P, "what": pulls a copy of P, and looks at its six flags. Uses A.
MACRO expect_pushed
    pla
    record
    state flags, 1, JUDGED_FLAGS, \1, \1, \2
ENDM

; What `trial` puts in the registers that it is not given.
DEF START_A = $5A
DEF START_X = $3C
DEF START_Y = $69
DEF START_M = $96

; trial PLACE, VALUE, FLAGS, PLACE, NEW VALUE, NEW FLAGS, INSTRUCTION
MACRO trial
    DEF START_\1 = \2
    DEF FLAGS_BEFORE = P_\3 | FLAG_I
    DEF RESULT_PLACE = PLACE_\4
    DEF RESULT = \5
    DEF FLAGS_AFTER = P_\6 | FLAG_I
    REDEF GIVEN EQUS "with {NAME_\1} = \2 and flags \3"
    REDEF RESULT_NAME EQUS "{NAME_\4}"
    SHIFT 6
    lda #START_M :: sta PLACE_M :: lda #FLAGS_BEFORE :: pha
    lda #START_A :: ldx #START_X :: ldy #START_Y :: plp
    \#
    php :: sta PLACE_A :: stx PLACE_X :: sty PLACE_Y :: lda RESULT_PLACE
    expect RESULT, "{RESULT_NAME} after `\#` {GIVEN}"
    expect_pushed FLAGS_AFTER, "after `\#` {GIVEN}"
ENDM

; kept PLACE...: the last trial left these alone.
MACRO kept
    REPT _NARG
        lda PLACE_\1
        expect START_\1, "{NAME_\1}, which it should not change,"
        SHIFT
    ENDR
ENDM

; branches MNEMONIC, FLAGS, TIMES
MACRO branches
    lda #P_\2 | FLAG_I :: pha :: lda #1 :: plp
    \1 .taken\@
    lda #0
.taken\@
    expect_count \3, "the number of branches that `\1` took with flags \2"
ENDM
