; MBC3's clock. Include this after wait.inc.

DEF sProbe EQU $B000
DEF RTC_SECONDS EQU $08
DEF RTC_MINUTES EQU $09
DEF RTC_HOURS EQU $0A
DEF RTC_DAYS EQU $0B
DEF RTC_CONTROL EQU $0C
DEF RTC_HALT EQU $40
DEF RTC_CARRY EQU $80

; write_clock REGISTER, VALUE
MACRO write_clock
    store rRAM_BANK, \1
    store sProbe, \2
ENDM

; set_clock DAYS, HOURS, MINUTES, SECONDS, FLAGS
MACRO set_clock
    store rRAM_ENABLE, RAM_ON
    write_clock RTC_CONTROL, RTC_HALT
    write_clock RTC_SECONDS, \4
    write_clock RTC_MINUTES, \3
    write_clock RTC_HOURS, \2
    write_clock RTC_DAYS, LOW(\1)
    write_clock RTC_CONTROL, HIGH(\1) | (\5)
ENDM

MACRO latch
    store rRTC_LATCH, 0
    store rRTC_LATCH, 1
ENDM

; read_clock REGISTER
MACRO read_clock
    store rRAM_BANK, \1
    ld a, [sProbe]
ENDM

; expect_clock REGISTER, VALUE, "what"
MACRO expect_clock
    read_clock \1
    expect_count \2, \3
ENDM

; wait_a_second: and a little more.
MACRO wait_a_second
    wait 62 * FRAME_CYCLES
ENDM
