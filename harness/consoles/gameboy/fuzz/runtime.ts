/** The assembly that every probe relies on. It follows include/test.inc, and a saved ROM's source holds it. */
export const RUNTIME = `
; A probe starts with the LCD, the timer and interrupts off, OAM clear, LYC at $FF, and the other registers
; that it can touch at 0. One that needs DIV clears it, so nothing depends on the boot ROM.

DEF hReadings EQU $FFF0
DEF hByte EQU $FFFE
DEF hCode EQU $FF80
DEF wBytes EQU $C100
DEF wProbe EQU $C104
DEF wSource EQU $C200
DEF vByte EQU $8000
DEF vSource EQU $8100

; wait M_CYCLES. Up to 8 are NOPs. Beyond that it counts B down, and changes F.
MACRO wait
    REPT (\\1) / 1021
        ld b, 255
        dec b
        jr nz, @ - 1
    ENDR
    IF (\\1) % 1021 > 8
        ld b, ((\\1) % 1021 - 1) / 4
        dec b
        jr nz, @ - 1
        ds ((\\1) % 1021 - 1) % 4, $00
    ELSE
        ds (\\1) % 1021, $00
    ENDC
ENDM

; record ADDRESS: reads it in M-cycle 4 of 6.
MACRO record
    ld a, [\\1]
    ld [hl+], a
ENDM

; store ADDRESS, VALUE: writes it in M-cycle 6 of 6.
MACRO store
    ld a, \\2
    ld [\\1], a
ENDM

; A handler notes its vector in C, and the moment in D (the count of \`wait\`) and E (the return address).
FOR VECTOR, $40, $68, 8
    SECTION "Handler {d:VECTOR}", ROM0[VECTOR]
        pop de
        push de
        ld d, b
        ld c, VECTOR
        ret
ENDR

SECTION "Source of DMA", ROM0[$3600]
RomSource:
    FOR BYTE, OBJECTS_SIZE
        db $10 + BYTE
    ENDR

SECTION "Probes' runtime", ROM0[$3700]
; Gives the other two sources of DMA the same bytes, with the LCD off.
FillSources:
    ld hl, wSource
    call .fill
    ld hl, vSource
.fill
    ld de, RomSource
    ld b, OBJECTS_SIZE
; Copies B bytes from DE to HL.
Copy:
    ld a, [de]
    inc de
    ld [hl+], a
    dec b
    jr nz, Copy
    ret

; The LYC flag and the STAT interrupt line keep their values while the LCD is off, so they are cleared first.
Reset:
    put rSTAT, 0
    put rLYC, $FF
    call Quieten
    ldh [rTIMA], a
    ldh [rTMA], a
    ldh [rWY], a
    ldh [rWX], a
    ldh [rIF], a
    ldh [hByte], a
    ld [vByte], a
    ld hl, wBytes
    ld b, 4
    jp Fill

; Records what the last handler noted, with the return address counted from the start of the probe.
RecordInterrupt:
    ld a, c :: ld [hl+], a
    ld a, d :: ld [hl+], a
    ld a, [wProbe] :: cpl :: inc a :: add e :: ld [hl+], a
    ret

; Returns in A a count of M-cycles, with TAC at TAC_4. The four reads of TIMA are 5 M-cycles apart, so their
; sum grows by one every M-cycle, whatever the timer's phase.
ReadClock:
    ld b, 0
    REPT 4
        ldh a, [rTIMA]
        add b
        ld b, a
    ENDR
    ret

; Runs the B bytes at DE from high RAM, which is all that the CPU is sure to reach during DMA.
RunInHighRam:
    ld hl, hCode
    call Copy
    ld de, hCode
; Runs the code at DE, with HL at hReadings.
Run:
    ld a, e
    ld [wProbe], a
    push de
    ld hl, hReadings
    ld bc, 0
    ld d, b
    ret
`;
