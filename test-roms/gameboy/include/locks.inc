; Measuring for how much of a line the PPU holds a memory. 114 accesses, 5 M-cycles apart, meet each M-cycle
; of a line once. Each macro starts and ends with the LCD off. Include this after ppu.inc.

; locked_reads ADDRESS: leaves in A how many reads fail.
MACRO locked_reads
    ld de, \1
    call CountLockedReads
ENDM

; locked_writes ADDRESS: the same for writes, to the 114 bytes from there.
MACRO locked_writes
    fill \1, LINE_CYCLES, $FF
    ld hl, \1
    call CountLockedWrites
ENDM

CountLockedReads:
    xor a
    ld [de], a
    ld hl, wSamples
    put rLCDC, LCD_ON
    wait_line SAMPLED_LINE
    REPT LINE_CYCLES
        ld a, [de]
        ld [hl+], a
        nop
    ENDR
    jp CountFailures

CountLockedWrites:
    put rLCDC, LCD_ON
    wait_line SAMPLED_LINE
    xor a
    REPT LINE_CYCLES
        ld [hl+], a
        delay 3
    ENDR

; Counts $FF in the 114 bytes before HL.
CountFailures:
    call LcdOff
    ld de, LINE_CYCLES
.byte
    dec hl
    ld a, [hl]
    inc a
    jr nz, .other
    inc d
.other
    dec e
    jr nz, .byte
    ld a, d
    ret
