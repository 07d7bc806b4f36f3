; STAT's sources, two at a time. Include this after lines.inc.

; requested_after LINE, "by what": IF is cleared in that line's mode 0, and read in the next line's mode 2.
MACRO requested_after
    wait_hblank \1
    delay 4
    put rIF, 0
    wait_line \1 + 1
    delay 4
    ldh a, [rIF]
    expect_set INT_STAT, "IF bit 1 as ", \2
ENDM

; check_pairs: within one frame.
MACRO check_pairs
    put rIE, INT_STAT
    put rLYC, 20
    put rLCDC, LCD_ON
    put rSTAT, STAT_ON_MODE_0 | STAT_ON_MATCH
    requested_after 19, "LY reaches LYC, with mode 0 selected too,"
    put rLYC, 40
    put rSTAT, STAT_ON_MODE_2 | STAT_ON_MATCH
    requested_after 39, "LY reaches LYC, with mode 2 selected too,"
    put rSTAT, STAT_ON_MODE_2 | STAT_ON_MODE_1
    requested_after 59, "mode 2 begins, with mode 1 selected too,"
    put rSTAT, STAT_ON_MODE_0 | STAT_ON_MODE_2
    wait_line 80
    wait_mode 3
    put rIF, 0
    wait_mode 0
    delay 4
    ldh a, [rIF]
    expect_set INT_STAT, "IF bit 1 as mode 0 begins, with mode 2 selected too,"
    put rSTAT, STAT_ON_MODE_2 | STAT_ON_MODE_1
    requested_after 143, "mode 1 begins, with mode 2 selected too,"
ENDM
