; Counts the M-cycles of a few instructions. They run 64 times, and DIV steps every 64 M-cycles, so DIV
; advances by the length of one lap. Subtracting an empty lap cancels the stopwatch's own timing, right or
; wrong. DIV is never written. Include this after test.inc or check.inc.

; takes M_CYCLES, instructions...: each lap starts with F from hLapFlags, HL and DE pointing into work RAM,
; C into high RAM, and the address that follows the instructions on the stack, for RET.
MACRO takes
    takes_when "", \#
ENDM

; takes_when " words to add", M_CYCLES, instructions...
MACRO takes_when
    REDEF WHEN EQUS \1
    DEF M_CYCLES = \2
    SHIFT 2
    ld de, .code\@
    ld bc, .next\@
    call Measure
    IF DEF(RECORD_MARK)
        expect_count M_CYCLES, "the number of M-cycles of `\#`{WHEN}"
    ELSE
        expect M_CYCLES, "M-cycles of \#{WHEN}"
    ENDC
    jr .end\@
.code\@
    \#
.next\@
    jp LapDone
.end\@
ENDM

; takes_on_registers M_CYCLES, MNEMONIC
MACRO takes_on_registers
    takes \1, \2 a
    takes \1, \2 b
    takes \1, \2 c
    takes \1, \2 d
    takes \1, \2 e
    takes \1, \2 h
    takes \1, \2 l
ENDM

DEF SCRATCH EQU $C000
DEF hScratch EQU $FF80
DEF hLapFlags EQU $FFF0
DEF hLaps EQU $FFF1
DEF hFirstDiv EQU $FFF2
DEF wLap EQU $CD00 ; what each lap pops: AF, the following address, the first address
DEF wCallerSp EQU wLap + 6
DEF LAP_STACK EQU $CC00

; DE: the instructions. BC: the address after them. Returns their M-cycles in A.
Measure:
    call RunLaps
    ld b, a
    push bc
    ld de, .empty
    call RunLaps
    pop bc
    ld c, a
    ld a, b
    sub c
    ret
.empty
    jp LapDone

RunLaps:
    ld [wCallerSp], sp
    ld sp, wLap + 6
    push de
    push bc
    ldh a, [hLapFlags]
    ld c, a
    push bc
    put hLaps, 64
    ; Start just after a step of DIV, so that the M-cycles before and after the laps do not add one.
    ld hl, rDIV
    ld b, a
    ld a, [hl]
.sync
    cp [hl]
    jr nz, .stepped
    dec b
    jr nz, .sync
.stepped
    ld a, [hl]
    ldh [hFirstDiv], a
Lap:
    ld sp, wLap
    pop af
    pop bc
    pop hl
    ld sp, LAP_STACK
    push bc
    push hl
    ld hl, SCRATCH
    ld de, SCRATCH
    ld bc, SCRATCH | LOW(hScratch)
    ret
LapDone:
    ld hl, hLaps
    dec [hl]
    jr nz, Lap
    ldh a, [hFirstDiv]
    ld b, a
    ldh a, [rDIV]
    sub b
    ld sp, wCallerSp
    pop hl
    ld sp, hl
    ret
