; The channels' outputs, which a CGB shows in PCM12 and PCM34. Include this after sound.inc.

DEF rPCM12 EQU $FF76
DEF rPCM34 EQU $FF77
DEF ENVELOPE_STEP EQU 4 * LENGTH_STEP
DEF wSamples EQU $C000

; play CHANNEL, NRx2, PERIOD: for channel 4, the period is NR43.
MACRO play
    IF \1 == 3
        dac_on 3
    ENDC
    put NRX2 + 5 * \1, \2
    put NRX3 + 5 * \1, LOW(\3)
    put NRX4 + 5 * \1, TRIGGER | HIGH(\3)
ENDM

; level_of CHANNEL: takes its half of the byte in A.
MACRO level_of
    IF \1 % 2 == 0
        swap a
    ENDC
    and $0F
ENDM

; peak CHANNEL: leaves in A the highest of 256 samples.
MACRO peak
    ld bc, 0
.sample\@
    ldh a, [rPCM12 + (\1 > 2)]
    level_of \1
    cp c
    jr c, .lower\@
    ld c, a
.lower\@
    dec b
    jr nz, .sample\@
    ld a, c
ENDM

; check_duties CHANNEL: 32 samples, 5 M-cycles apart, meet each step of 20 M-cycles four times.
MACRO check_duties
    power_on
    FOR DUTY, 4
        put NRX1 + 5 * \1, DUTY << 6
        play \1, $10, 2048 - 20
        wait 200
        ld hl, wSamples
        ld c, LOW(rPCM12)
        ds 3 * 32, $F2, $22, $00 ; LDH A,[C]; LD [HL+],A; NOP
        ld bc, 0
    .add\@
        dec l
        ld a, [hl]
        level_of \1
        add c
        ld c, a
        ld a, l
        and a
        jr nz, .add\@
        ld a, c
        expect_count 8 * DUTY + 4 * !DUTY, "the number of high samples, of 32, with duty {d:DUTY}"
    ENDR
ENDM

; fades CHANNEL, NRx2, HALF_STEPS, LOWEST, HIGHEST
MACRO fades
    play \1, \2, $7F0 * (\1 != 4)
    wait \3 * ENVELOPE_STEP / 2
    peak \1
    expect_between \4, \5, "the volume \3/128 s after a trigger with NR\12 = \2"
ENDM

MACRO check_envelope
    power_on
    fades \1, $F1, 9, 10, 12
    fades \1, $0A, 13, 2, 4
    fades \1, $E9, 7, 15, 15
    fades \1, $11, 7, 0, 0
ENDM

; shift_register WIDTH: one step of LFSR, as Pan Docs describes it.
MACRO shift_register
    DEF FED = ~(LFSR ^ LFSR >> 1) & 1
    DEF LFSR = LFSR >> 1 | FED << (\1 - 1)
ENDM

; check_noise NR43, WIDTH: NR43 gives a step every 256 M-cycles. Sampling starts from the first high output.
MACRO check_noise
    power_on
    play 4, $F0, \1
    ld b, 0
.silent
    wait 6
    ldh a, [rPCM34]
    and $F0
    jr nz, .high
    dec b
    jr nz, .silent
.high
    wait 110
    DEF LFSR = 0
    REPT \2
        shift_register \2
    ENDR
    FOR GROUP, 5
        DEF OUTPUTS = 0
        FOR INDEX, 8
            ldh a, [rPCM34]
            add $F0
            ld a, b
            adc a
            ld b, a
            DEF OUTPUTS = 2 * OUTPUTS + (LFSR & 1)
            shift_register \2
            wait 256 - 8 - 4 * (INDEX == 7)
        ENDR
        expect OUTPUTS, "group {d:GROUP} of eight outputs"
    ENDR
ENDM
