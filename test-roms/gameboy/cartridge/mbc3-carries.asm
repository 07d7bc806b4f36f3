; MBC3's clock carries at 60, 60, 24 and 512
; Wrong: MBC3's clock does not carry from the last second of day 511 to 0 and the carry flag in an emulated second (one that follows the computer's clock fails this, and still suits games)
; Milestone: timing
; Needs: cartridge/mbc3-ticks
; Rules: mbc3.rtc.count
; Source: Pan Docs, "The Day Counter"
; Seconds: 1.6

DEF CARTRIDGE_TYPE EQU $10
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/clock.inc"

Main:
    set_clock 511, 23, 59, 59, 0
    wait_a_second
    latch
    expect_clock RTC_SECONDS, 0, "the seconds register"
    expect_clock RTC_MINUTES, 0, "the minutes register"
    expect_clock RTC_HOURS, 0, "the hours register"
    expect_clock RTC_DAYS, 0, "the days register"
    read_clock RTC_CONTROL
    expect_bits $C1, RTC_CARRY, "register $0C"
    jp Done
