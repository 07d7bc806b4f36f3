; The frame of a check. A check defines `Main`, which starts with the LCD, the timer, sound and interrupts off
; and with OAM clear, and ends with `jp Done`. A picture check ends with the LCD on, in a loop.
;
; The frame uses a few plain instructions and no stack, mapper, interrupt, HALT or exact timing, and none of its
; waits is endless, so that an emulator with many mistakes still reports.
;
; Before including this, a check may define CARTRIDGE_TYPE and RAM_SIZE_CODE; CGB, for a colour cartridge;
; UNTOUCHED, to start exactly as the boot ROM left the machine; and OWN_RST_38.

INCLUDE "include/hardware.inc"
INCLUDE "include/expect.inc"

IF !DEF(CARTRIDGE_TYPE)
    DEF CARTRIDGE_TYPE EQU $00
ENDC
IF !DEF(RAM_SIZE_CODE)
    DEF RAM_SIZE_CODE EQU $00
ENDC

DEF STACK_TOP EQU $D000
; The record: its mark, the salt, how the check ended, the values and a checksum. $CE00-$CFFF is the frame's.
DEF wRecord EQU $CE00
DEF wEnding EQU wRecord + 2
DEF wValues EQU wRecord + 3

; record: 4 M-cycles.
MACRO record
    STATIC_ASSERT SLOT < RECORD_VALUES, "a check records at most 32 bytes"
    ld [wValues + SLOT], a
    DEF SLOT += 1
ENDM

; record_word PAIR: BC, DE or HL. Uses A.
MACRO record_word
    ld a, LOW(\1)
    record
    ld a, HIGH(\1)
    record
ENDM

; expect_word PAIR, VALUE, "what it holds"...
MACRO expect_word
    record_word \1
    SHIFT
    state hex, 2, $FFFF, \1, \#
ENDM

; expect_word_between PAIR, LOWEST, HIGHEST, "what it counts"...
MACRO expect_word_between
    record_word \1
    SHIFT
    state count, 2, $FFFF, \#
ENDM

; expect_flags FLAGS, "after what". Leaves A in D and F in E, and uses A.
MACRO expect_flags
    push af
    pop de
    ld a, e
    record
    state flags, 1, $F0, \1, \1, "after ", \2
ENDM

; expect_af VALUE, FLAGS, "after what". Uses A and DE.
MACRO expect_af
    expect \1, "A after ", \3
    expect_flags \2, \3
ENDM

; set_af VALUE, FLAGS. Uses DE.
MACRO set_af
    ld de, ((\1) << 8) | (\2)
    push de
    pop af
ENDM

; put REGISTER, VALUE: 5 M-cycles, the last being the write. Uses A, keeps F.
MACRO put
    ld a, \2
    ldh [\1], a
ENDM

; store ADDRESS, VALUE. Uses A, keeps F.
MACRO store
    ld a, \2
    ld [\1], a
ENDM

; reads_back REGISTER, BITS, "its name": each of the bits is written both ways.
MACRO reads_back
    FOR PATTERN, $5A, $A6, $A5 - $5A
        DEF WRITTEN = PATTERN & (\2)
        put \1, WRITTEN
        ldh a, [\1]
        expect_bits \2, WRITTEN, \3
    ENDR
ENDM

; request INTERRUPTS: sets them in both IE and IF. Uses A.
MACRO request
    put rIE, \1
    ldh [rIF], a
ENDM

; delay M_CYCLES, in NOPs, so that it depends on no other instruction's timing.
MACRO delay
    ds \1, $00
ENDM

; pause COUNT: waits about 1024 M-cycles so many times. Uses A and B.
MACRO pause
    ld b, \1
    xor a
.spin\@
    dec a
    jr nz, .spin\@
    dec b
    jr nz, .spin\@
ENDM

; fill ADDRESS, COUNT, BYTE: up to 256 bytes. Uses A, B and HL.
MACRO fill
    ld hl, \1
    ld b, LOW(\2)
    ld a, \3
.next\@
    ld [hl], a
    inc hl
    dec b
    jr nz, .next\@
ENDM

; handler INT_NAME: what follows is at that interrupt's vector.
MACRO handler
    FOR BIT_NUMBER, 5
        IF (\1) == 1 << BIT_NUMBER
            SECTION "Handler of \1", ROM0[$40 + 8 * BIT_NUMBER]
        ENDC
    ENDR
ENDM

; quieten: switches off whatever was left running. It waits for the vertical blank first, as a real LCD needs,
; but for no longer than a frame or so. Uses A and BC.
MACRO quieten
    xor a
    ldh [rIE], a
    ld bc, 8
    ldh a, [rLCDC]
    add a
    jr nc, .off\@
.wait\@
    ldh a, [rLY]
    cp 144
    jr nc, .off\@
    dec b
    jr nz, .wait\@
    dec c
    jr nz, .wait\@
.off\@
    xor a
    ldh [rLCDC], a
    ldh [rTAC], a
    ldh [rSC], a
    ldh [rNR52], a
    ldh [rSTAT], a
    ldh [rSCX], a
    ldh [rSCY], a
    ldh [rIF], a
ENDM

; Unused ROM is $FF, which is RST $38.
IF !DEF(OWN_RST_38)
    SECTION "Stray jump", ROM0[$38]
    jp Strayed
ENDC

SECTION "Header", ROM0[$100]
    nop
IF DEF(UNTOUCHED)
    jp Main
ELSE
    jp Start
ENDC
    ds $143 - @, 0
    db DEF(CGB) * $80, 0, 0, 0, CARTRIDGE_TYPE, 0, RAM_SIZE_CODE
    ds $150 - @, 0

SECTION "Frame", ROM0[$3D00]
Start:
    di
    ld sp, STACK_TOP
    quieten
    fill OBJECTS, OBJECTS_SIZE, 0
    fill wRecord, RECORD_BYTES, UNRECORDED
    jp Main

INCLUDE "include/record.inc"

SECTION "Frame variables", WRAM0[wRecord]
    ds STACK_TOP - wRecord

SECTION "Check", ROM0[$150]
