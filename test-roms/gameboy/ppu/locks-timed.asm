; Video RAM and OAM are locked and opened on time, even if the program never looks at the PPU
; Wrong: Video RAM or OAM is not locked in mode 3 and open in mode 0 when the access is timed by counting cycles; the PPU may be running behind the CPU
; Milestone: timing
; Needs: ppu/vram-lock ppu/oam-lock ppu/line-length ppu/mode-lengths
; Rules: ppu.vram-lock ppu.oam-lock
; Source: Pan Docs, "Accessing VRAM and OAM"

INCLUDE "include/check.inc"
INCLUDE "include/wait.inc"
INCLUDE "include/lines.inc"

; access_in LINE, CYCLE, INSTRUCTION...: about so many M-cycles into the line after that one.
MACRO access_in
    wait_line \1
    wait LINE_CYCLES + \2 - 10
    SHIFT 2
    \#
ENDM

DEF IN_MODE_3 EQU 42
DEF IN_MODE_0 EQU 88

; check_lock ADDRESS, "its name"
MACRO check_lock
    ld hl, \1
    wait_line 145
    ld [hl], $42
    access_in 4, IN_MODE_0, ld [hl], $55
    access_in 8, IN_MODE_3, ld [hl], $99
    access_in 12, IN_MODE_3, ld a, [hl]
    expect $FF, \2, " read in mode 3"
    access_in 16, IN_MODE_0, ld a, [hl]
    expect $55, \2, " read in mode 0, after $55 was written in mode 0 and $99 in mode 3,"
ENDM

Main:
    put rLCDC, LCD_ON
    check_lock TILES, "video RAM"
    check_lock OBJECTS, "OAM"
    jp Done
