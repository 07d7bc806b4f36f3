; Waiting and measuring in CPU cycles. The loops are nearly all NOPs, so that a mistake in the timing of any
; other instruction moves them by a per cent or two.

; The other bits of PPUCTRL, for `at_nmi`.
DEF CONTROL = 0

; wait CYCLES: exact to within one, from 2 to 25,000. Uses X.
MACRO wait
    IF (\1) >= 114
        ldx #((\1) - 13) / 101
        jsr WaitTurns
        ds ((\1) - 13) % 101 / 2, $EA
    ELSE
        ds (\1) / 2, $EA
    ENDC
ENDM

; wait_long CYCLES: any number. Uses X.
MACRO wait_long
    REPT (\1) / 20000
        wait 20000
    ENDR
    wait (\1) % 20000
ENDM

; wait_exactly CYCLES: 116 or more. Uses X.
MACRO wait_exactly
    DEF CYCLES_LEFT = \1
    REPT (CYCLES_LEFT - 116) / 20213
        wait 20213
        DEF CYCLES_LEFT -= 20213
    ENDR
    DEF WHOLE_TURNS = (CYCLES_LEFT - 15) / 101
    wait 13 + 101 * WHOLE_TURNS
    DEF CYCLES_LEFT -= 13 + 101 * WHOLE_TURNS
    IF CYCLES_LEFT % 2
        bit $00
        DEF CYCLES_LEFT -= 3
    ENDC
    ds CYCLES_LEFT / 2, $EA
ENDM

; wait_lines LINES. Uses X.
MACRO wait_lines
    wait_long (\1) * 341 / 3
ENDM

; lines_until ADDRESS, MASK, VALUE: the word `Count` becomes the lines, of 114 cycles, until those bits read so.
; hundreds_until counts hundreds of cycles. Each gives up at 1,280.
MACRO lines_until
    watch \#
    jsr CountLines
ENDM

MACRO hundreds_until
    watch \#
    jsr CountHundreds
ENDM

MACRO watch
    store_word Watched, \1
    store WatchedBits, \2
    store Awaited, \3
ENDM

; at_nmi: goes on from the next NMI, 12 to 14 cycles after it was requested, with NMIs left on.
MACRO at_nmi
    store_word NmiHandler, .nmi\@
    lda PPUSTATUS
    store PPUCTRL, $80 | CONTROL
:   jmp :-
.nmi\@
ENDM

; cycles_until_nmi: the word `Count` becomes the cycles from the start of this to the NMI's handler, to within
; five. Unlike the rest, it needs every instruction's timing to be right.
MACRO cycles_until_nmi
    store_word NmiHandler, .nmi\@
    jmp SpinUntilNmi
.nmi\@
    jsr TurnsToCycles
ENDM

; less_count ADDRESS: subtracts `Count` from the word there.
MACRO less_count
    sec
    lda \1 :: sbc Count :: sta \1
    lda \1 + 1 :: sbc Count + 1 :: sta \1 + 1
ENDM

MACRO keep_count
    lda Count :: sta \1 :: lda Count + 1 :: sta \1 + 1
ENDM

SECTION "Clock variables", ZP[$50]
Count: ds 2
Watched: ds 2
WatchedBits: ds 1
Awaited: ds 1

; count_turns NOPS: the other instructions of a turn take 18 cycles.
MACRO count_turns
    ldx #0 :: ldy #0 :: sty Count + 1
.turn
    lda (Watched),y :: eor Awaited :: and WatchedBits
    beq .done
    ds \1, $EA
    inx
    bne .turn
    inc Count + 1
    lda Count + 1
    cmp #5
    bne .turn
.done
    stx Count
    rts
ENDM

SECTION "Clock", PRG[$F800]
CountLines:
    count_turns 48
CountHundreds:
    count_turns 41

WaitTurns:
    ds 48, $EA
    dex
    bne WaitTurns
    rts
    ASSERT HIGH(@) == HIGH(CountLines), "a loop crosses a page"

SECTION "Exact clock", PRG[$F900]
SpinUntilNmi:
    ldx #0 :: ldy #0
:   inx
    bne :-
    iny
    jmp :-

; A turn of X is 5 cycles, and one of Y 1,284. Starting took 19.
TurnsToCycles:
    store PPUCTRL, 0
    store_word Count, 19
    lda #0 :: sta Watched + 1 :: stx Watched
    ldx #5
    jsr .add
    store_word Watched, 1284
    tya :: tax
.add
    cpx #0
    beq :+
    clc
    lda Count :: adc Watched :: sta Count
    lda Count + 1 :: adc Watched + 1 :: sta Count + 1
    dex
    jmp .add
:   rts

SECTION "Check with a clock", PRG[$E200]
