; How many cycles an instruction takes. A loop of 64 copies runs from one NMI to the next, and its turns are
; compared with those of an empty loop and of a two-cycle instruction. So the result depends neither on the
; length of a frame nor on the loop's own instructions.

DEF COPIES EQU 64
DEF Loop EQU $0400

; Begins every check that uses `takes`. Two cycles is what two of NOP, `LDA #` and CLC agree on.
MACRO calibrate
    jsr Calibrate
ENDM

; takes CYCLES, INSTRUCTION. X and Y hold `Index`, and the flags are `LoopFlags`. The pointers at $04 and $08
; are $0310 and $02F0.
MACRO takes
    DEF CYCLES = \1
    SHIFT
    takes_as CYCLES, "`\#`", \#
ENDM

; takes_as CYCLES, "what", INSTRUCTION
MACRO takes_as
    DEF CYCLES = \1
    REDEF TIMED EQUS \2
    SHIFT 2
    copy_instruction \#
    jsr Measure
    expect_count CYCLES, "the number of cycles of {TIMED}"
ENDM

; loop_takes CYCLES, "what", LABEL: for 64 instructions in ROM that end with `jmp EndOfTurn`.
MACRO loop_takes
    store_word Start, \3
    jsr Measure
    expect_count \1, "the number of cycles of ", \2
ENDM

MACRO copy_instruction
    store_word Original, .original\@
    lda #.end\@ - .original\@
    jmp .end\@
.original\@
    \#
.end\@
    jsr BuildLoop
ENDM

SECTION "Stopwatch variables", ZP[$30]
Index: ds 1
LoopFlags: ds 1
Original: ds 2
Length: ds 1
Left: ds 1
Start: ds 2
Turns: ds 2
Caller: ds 2
CalibrateCaller: ds 2
; The length of a turn, in arbitrary units: of the empty loop, and what two cycles a copy add to that.
EmptyTurn: ds 2
TwoCycles: ds 2
Quotient: ds 2
Divisor: ds 2
Remainder: ds 2

; The loops overwrite the stack, so return addresses are kept in the zero page.
MACRO keep_caller
    pla :: sta \1 :: pla :: sta \1 + 1
ENDM

MACRO return_to
    tax :: lda \1 + 1 :: pha :: lda \1 :: pha :: txa :: rts
ENDM

MACRO copy_word
    lda \2 :: sta \1 :: lda \2 + 1 :: sta \1 + 1
ENDM

SECTION "Stopwatch", PRG[$FA00]
Calibrate:
    keep_caller CalibrateCaller
    store_word $04, $0310
    store_word $08, $02F0
    store Index, $0F
    store LoopFlags, FLAG_I
    lda #0
    jsr BuildLoop
    jsr TimeTurn
    copy_word EmptyTurn, Quotient
    copy_instruction nop
    jsr TimeTurn
    jsr LessEmptyTurn
    copy_word TwoCycles, Quotient
    copy_instruction lda #0
    jsr Measure
    cmp #2
    beq :+
    copy_instruction clc
    jsr TimeTurn
    jsr LessEmptyTurn
    copy_word TwoCycles, Quotient
:   return_to CalibrateCaller

; Copies the A bytes at `Original`.
BuildLoop:
    sta Length
    store Left, COPIES
    ldx #0
.copy
    ldy #0
:   cpy Length
    beq :+
    lda (Original),y
    sta Loop,x
    inx
    iny
    bne :-
:   dec Left
    bne .copy
    lda #$4C :: sta Loop,x ; JMP
    lda #LOW(EndOfTurn) :: sta Loop + 1,x
    lda #HIGH(EndOfTurn) :: sta Loop + 2,x
    store_word Start, Loop
    rts

; Returns the cycles of one copy in A.
Measure:
    keep_caller Original
    jsr TimeTurn
    jsr LessEmptyTurn
    asl Quotient :: rol Quotient + 1 :: asl Quotient :: rol Quotient + 1
    copy_word Divisor, TwoCycles
    jsr Divide
    ldx Quotient ; in half cycles
    inx
    txa
    lsr
    return_to Original

LessEmptyTurn:
    sec
    lda Quotient :: sbc EmptyTurn :: sta Quotient
    lda Quotient + 1 :: sbc EmptyTurn + 1 :: sta Quotient + 1
    bcs :+
    store_word Quotient, 0
:   rts

; `Quotient` becomes the length of one turn of the loop at `Start`.
TimeTurn:
    keep_caller Caller
    store_word Turns, 0
    store_word NmiHandler, .begin
    lda PPUSTATUS
    store PPUCTRL, $80
:   jmp :-
.begin
    lda PPUSTATUS
    store_word NmiHandler, .end
    jmp NextTurn
.end
    sei :: cld :: ldx #$FF :: txs
    store PPUCTRL, 0
    sec ; the last turn was half over, on average
    lda Turns :: rol :: sta Divisor
    lda Turns + 1 :: rol :: sta Divisor + 1
    store_word Quotient, $FFFF
    jsr Divide
    return_to Caller

EndOfTurn:
    inc Turns
    bne NextTurn
    inc Turns + 1
NextTurn:
    lda LoopFlags :: pha :: ldx Index :: ldy Index :: plp
    jmp (Start)

; Divides `Quotient` by `Divisor`.
Divide:
    store_word Remainder, 0
    ldx #16
.bit
    asl Quotient :: rol Quotient + 1 :: rol Remainder :: rol Remainder + 1
    sec
    lda Remainder :: sbc Divisor :: tay
    lda Remainder + 1 :: sbc Divisor + 1
    bcc :+
    sta Remainder + 1 :: sty Remainder
    inc Quotient
:   dex
    bne .bit
    rts

SECTION "Check with a stopwatch", PRG[$E200]
