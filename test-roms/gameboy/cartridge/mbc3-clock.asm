; MBC3's clock registers share $A000 with RAM, and read back through the latch
; Wrong: MBC3's clock does not read, halted and latched, as it was set
; Stuck: Using MBC3's clock stops the emulator
; Milestone: mappers
; Needs: cartridge/type-10
; Rules: mbc3.banks mbc3.rtc.write mbc3.rtc.latch
; Source: Pan Docs, "MBC3"

DEF CARTRIDGE_TYPE EQU $10
DEF RAM_SIZE_CODE EQU $02
INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/clock.inc"

Main:
    store rRAM_ENABLE, RAM_ON
    store sProbe, $42
    set_clock 0, 12, 34, 56, RTC_HALT
    latch
    expect_clock RTC_HOURS, 12, "the hours register"
    expect_clock RTC_MINUTES, 34, "the minutes register"
    expect_clock RTC_SECONDS, 56, "the seconds register"
    store rRAM_BANK, 0
    ld a, [sProbe]
    expect $42, "RAM after writes to the clock"
    jp Done
