; MBC3's clock steps each second, and a program sees that only through the latch
; Wrong: MBC3's clock does not step once in an emulated second, unseen until it is latched (one that follows the computer's clock fails this, and still suits games)
; Milestone: timing
; Needs: cartridge/mbc3-days timing/cpu-speed
; Rules: mbc3.rtc.count mbc3.rtc.latch
; Source: Pan Docs, "MBC3"
; Seconds: 1.6

DEF CARTRIDGE_TYPE EQU $10
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/clock.inc"

Main:
    set_clock 3, 12, 34, 56, 0
    latch
    wait_a_second
    expect_clock RTC_SECONDS, 56, "the seconds register before a new latch"
    latch
    expect_clock RTC_SECONDS, 57, "the seconds register after it"
    expect_clock RTC_MINUTES, 34, "the minutes register"
    jp Done
