; Each of STAT's sources, briefly. Include this after requests.inc.

; next_request LINE, MODE, "of what"
MACRO next_request
    await_request INT_STAT
    ldh a, [rSTAT]
    ld b, a
    ldh a, [rLY]
    expect_count \1, "LY at the request for ", \3
    IF \2 >= 0
        ld a, b
        and STAT_MODE
        expect_count \2, "the mode at the request for ", \3
    ENDC
ENDM

; check_sources: within one frame. Each source is chosen while its condition is false.
MACRO check_sources
    put rLYC, 60
    put rLCDC, LCD_ON
    wait_line 20
    put rSTAT, STAT_ON_MODE_0
    next_request 20, 0, "mode 0"
    wait_line 21
    next_request 21, 0, "the next mode 0"
    put rSTAT, 0
    wait_line 40
    wait_mode 3
    put rSTAT, STAT_ON_MODE_2
    next_request 41, -1, "mode 2"
    wait_mode 3
    next_request 42, -1, "the next mode 2"
    put rSTAT, STAT_ON_MATCH
    next_request 60, -1, "LYC = 60"
    put rLYC, 70
    next_request 70, -1, "LYC = 70"
    put rSTAT, STAT_ON_MODE_1
    next_request 144, 1, "mode 1"
ENDM
