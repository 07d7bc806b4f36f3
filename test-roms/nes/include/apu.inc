; The APU as $4015 shows it. Channels are 0 and 1 (pulses), 2 (triangle) and 3 (noise).

DEF DMC_START EQU $4012
DEF DMC_LENGTH EQU $4013

DEF DMC_PLAYING EQU $10
DEF FRAME_FLAG EQU $40
DEF DMC_FLAG EQU $80

; For a channel's last register.
DEF LENGTH_2 EQU 3 << 3
DEF LENGTH_4 EQU 5 << 3
DEF LENGTH_254 EQU 1 << 3

; set_up CHANNEL: a middle pitch and a slow envelope, with the length counter running.
MACRO set_up
    store $4000 + 4 * \1, $0F
    store $4001 + 4 * \1, $08
    store $4002 + 4 * \1, $88
ENDM

; note CHANNEL, LENGTH
MACRO note
    store $4003 + 4 * \1, \2
ENDM

; expect_status BIT, WHETHER, "what"...
MACRO expect_status
    lda SND_CHN
    record
    DEF STATUS_BIT = \1
    DEF STATUS_WANTED = (\1) * \2
    SHIFT 2
    state bit, 1, STATUS_BIT, STATUS_WANTED, STATUS_WANTED, \#
ENDM

; expect_playing CHANNEL, WHETHER, "when"
MACRO expect_playing
    expect_status 1 << \1, \2, "bit \1 of $4015 ", \3
ENDM

; Choosing the five-step sequence clocks the length counters at once.
MACRO half_frame
    store FRAME_COUNTER, $C0
    nop
    nop
ENDM

; sample CONTROL, LENGTH: starts one, of 16 × LENGTH + 1 bytes. At rate $F a byte lasts 432 cycles.
MACRO sample
    store DMC_FREQ, \1
    store DMC_START, 0
    store DMC_LENGTH, \2
    store SND_CHN, DMC_PLAYING
ENDM

; Leaves the frame counter asserting IRQ, even one that runs at half its speed. Uses X and Y.
MACRO raise_frame_irq
    store FRAME_COUNTER, 0
    delay 80000
ENDM
