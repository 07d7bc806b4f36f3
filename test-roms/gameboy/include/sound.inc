; The APU as far as NR52 shows it. Include this after wait.inc. The waits leave a frame or more either way, for
; emulators that make their sound a frame at a time.

DEF rNR10 EQU $FF10
DEF rNR30 EQU $FF1A
; Add 5 for each channel's number.
DEF NRX1 EQU $FF11 - 5
DEF NRX2 EQU $FF12 - 5
DEF NRX3 EQU $FF13 - 5
DEF NRX4 EQU $FF14 - 5
DEF TRIGGER EQU $80
DEF WITH_LENGTH EQU $40
DEF LENGTH_STEP EQU 4096

MACRO power_on
    put rNR52, $80
ENDM

; write_dac CHANNEL, VALUE
MACRO write_dac
    IF \1 == 3
        put rNR30, \2
    ELSE
        put NRX2 + 5 * \1, \2
    ENDC
ENDM

MACRO dac_on
    write_dac \1, $F0
ENDM

; start CHANNEL, and WITH_LENGTH if wanted
MACRO start
    dac_on \1
    DEF CONTROL = TRIGGER | WITH_LENGTH * (_NARG > 1)
    put NRX4 + 5 * \1, CONTROL
ENDM

; set_length CHANNEL, STEPS
MACRO set_length
    put NRX1 + 5 * \1, -\2 & ($3F | $C0 * (\1 == 3))
ENDM

; expect_playing CHANNEL, "when"
MACRO expect_playing
    ldh a, [rNR52]
    expect_set 1 << (\1 - 1), "channel \1's bit of NR52 ", \2
ENDM

MACRO expect_stopped
    ldh a, [rNR52]
    expect_clear 1 << (\1 - 1), "channel \1's bit of NR52 ", \2
ENDM

; sweep_from PERIOD, NR10
MACRO sweep_from
    power_on
    put rNR10, \2
    put NRX3 + 5, LOW(\1)
    dac_on 1
    put NRX4 + 5, TRIGGER | HIGH(\1)
ENDM

; await_stop CHANNEL: so that the step which stopped it has just happened.
MACRO await_stop
.playing\@
    ldh a, [rNR52]
    and 1 << (\1 - 1)
    jr nz, .playing\@
ENDM

; The rest each take a channel, and are the whole of its check.
MACRO check_dac
    power_on
    start \1
    write_dac \1, $07
    expect_stopped \1, "after its DAC is switched off"
    put NRX4 + 5 * \1, TRIGGER
    expect_stopped \1, "after a trigger with its DAC off"
    dac_on \1
    expect_stopped \1, "after its DAC is switched on again"
    IF \1 != 3
        write_dac \1, $08
        put NRX4 + 5 * \1, TRIGGER
        expect_playing \1, "after a trigger with NR\12 = $08"
    ENDC
ENDM

MACRO check_length
    power_on
    set_length \1, 24
    start \1, WITH_LENGTH
    wait 17 * LENGTH_STEP
    expect_playing \1, "after 17 of its 24 steps"
    wait 14 * LENGTH_STEP
    expect_stopped \1, "7 steps after the end"
    IF \1 == 3
        set_length \1, 72
        start \1, WITH_LENGTH
        wait 16 * LENGTH_STEP
        expect_playing \1, "after 16 of 72 steps"
    ENDC
ENDM

MACRO check_endless
    power_on
    set_length \1, 2
    start \1
    wait 12 * LENGTH_STEP
    expect_playing \1, "10 steps after its length would end"
ENDM

MACRO check_refill
    power_on
    set_length \1, 2
    start \1, WITH_LENGTH
    wait 8 * LENGTH_STEP
    start \1, WITH_LENGTH
    wait 56 * LENGTH_STEP
    expect_playing \1, "56 steps after the trigger"
    wait 16 * LENGTH_STEP
    IF \1 == 3
        expect_playing \1, "72 steps after it"
    ELSE
        expect_stopped \1, "72 steps after it"
    ENDC
ENDM
