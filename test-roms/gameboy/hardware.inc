; What `INCLUDE "hardware.inc"` finds when a source has no such file of its own: every I/O register and the
; commonest bits, under the names that versions 4 and 5 of gbdev/hardware.inc give them.

IF !DEF(HARDWARE_INC)
DEF HARDWARE_INC EQU 1
DEF __UNDEFINED_NAME_HINT__ EQUS "mcycle's own hardware.inc was used; gbdev/hardware.inc has more names"

MACRO rev_Check_hardware_inc
ENDM

; Gives the names `prefix + name` the values first, first + 1, and so on.
MACRO count_from ; first, prefix, names...
    FOR HW_INDEX, 3, _NARG + 1
        DEF \2\<HW_INDEX> EQU (\1) + HW_INDEX - 3
    ENDR
ENDM

; Names bits from 0 upwards: `number prefix + name` is the bit's number, and `mask prefix + name` its mask.
MACRO name_bits ; number prefix, mask prefix, names...
    FOR HW_INDEX, 3, _NARG + 1
        DEF \1\<HW_INDEX> EQU HW_INDEX - 3
        DEF \2\<HW_INDEX> EQU 1 << (HW_INDEX - 3)
    ENDR
ENDM

MACRO name_value ; value, names...
    FOR HW_INDEX, 2, _NARG + 1
        DEF \<HW_INDEX> EQU \1
    ENDR
ENDM

    count_from $FF00, r, P1, SB, SC
    count_from $FF04, r, DIV, TIMA, TMA, TAC
    count_from $FF0F, r, IF, NR10, NR11, NR12, NR13, NR14
    count_from $FF16, r, NR21, NR22, NR23, NR24, NR30, NR31, NR32, NR33, NR34
    count_from $FF20, r, NR41, NR42, NR43, NR44, NR50, NR51, NR52
    count_from $FF10, rAUD, 1SWEEP, 1LEN, 1ENV, 1LOW, 1HIGH
    count_from $FF16, rAUD, 2LEN, 2ENV, 2LOW, 2HIGH, 3ENA, 3LEN, 3LEVEL, 3LOW, 3HIGH
    count_from $FF20, rAUD, 4LEN, 4ENV, 4POLY, 4GO, VOL, TERM, ENA
    count_from $FF40, r, LCDC, STAT, SCY, SCX, LY, LYC, DMA, BGP, OBP0, OBP1, WY, WX, KEY0, KEY1
    count_from $FF4F, r, VBK, BANK, HDMA1, HDMA2, HDMA3, HDMA4, HDMA5, RP
    count_from $FF51, rVDMA_, SRC_HIGH, SRC_LOW, DEST_HIGH, DEST_LOW, LEN
    count_from $FF68, r, BCPS, BCPD, OCPS, OCPD, OPRI
    count_from $FF68, r, BGPI, BGPD, OBPI, OBPD
    count_from $FF76, r, PCM12, PCM34
    name_value $FF00, rJOYP
    name_value $FF4D, rSPD
    name_value $FF70, rSVBK, rWBK
    name_value $FFFF, rIE

    name_value $0000, rRAMG
    name_value $2000, rROMB, rROMB0
    name_value $3000, rROMB1
    name_value $4000, rRAMB
    name_value $8000, _VRAM, _VRAM8000
    name_value $9000, _VRAM9000
    name_value $9800, _SCRN0, TILEMAP0
    name_value $9C00, _SCRN1, TILEMAP1
    name_value $A000, _SRAM
    name_value $C000, _RAM
    name_value $FE00, _OAMRAM
    name_value $FF30, _AUD3WAVERAM
    name_value $FF80, _HRAM

    name_bits PADB_, PADF_, A, B, SELECT, START, RIGHT, LEFT, UP, DOWN
    name_bits B_PAD_, PAD_, A, B, SELECT, START, RIGHT, LEFT, UP, DOWN
    name_value $10, P1F_GET_BTN, JOYP_GET_BUTTONS
    name_value $20, P1F_GET_DPAD, JOYP_GET_CTRL_PAD
    name_value $30, P1F_GET_NONE, JOYP_GET_NONE

    name_bits IEB_, IEF_, VBLANK, STAT, TIMER, SERIAL, HILO
    name_bits B_IE_, IE_, VBLANK, STAT, TIMER, SERIAL, JOYPAD
    name_bits B_IF_, IF_, VBLANK, STAT, TIMER, SERIAL, JOYPAD

    name_value $01, SCF_SOURCE, SC_SOURCE, SC_INTERNAL
    name_value $80, SCF_START, SC_START
    name_value 7, SCB_START, B_SC_START
    count_from 0, TAC_, 4KHZ, 262KHZ, 65KHZ, 16KHZ, START
    count_from 0, TACF_, 4KHZ, 262KHZ, 65KHZ, 16KHZ, START
    name_value $80, AUDENA_ON

    name_bits LCDCB_, LCDCF_, BGON, OBJON, OBJ16, BG9C00, BLK01, WINON, WIN9C00, ON
    name_bits B_LCDC_, LCDC_, BG, OBJS, OBJ_SIZE, BG_MAP, BLOCKS, WINDOW, WIN_MAP, ENABLE
    name_value 0, LCDCF_OFF, LCDCF_BGOFF, LCDCF_OBJOFF, LCDCF_OBJ8, LCDCF_BG9800, LCDCF_WINOFF, LCDCF_WIN9800
    name_value 0, LCDC_OFF, LCDC_BG_OFF, LCDC_OBJ_OFF, LCDC_OBJ_8, LCDC_BG_9800, LCDC_WIN_OFF, LCDC_WIN_9800
    name_value 0, LCDCF_BG8800, LCDCF_BLK21, LCDC_BLOCK21
    name_value $01, LCDC_BG_ON
    name_value $02, LCDC_OBJ_ON, STATF_BUSY, STAT_BUSY
    name_value $04, LCDC_OBJ_16, STATF_LYCF, STAT_LYCF
    name_value $08, LCDC_BG_9C00, STATF_MODE00, STAT_MODE_0
    name_value $10, LCDC_BLOCK01, LCDCF_BG8000, STATF_MODE01, STAT_MODE_1, OAMF_PAL1, OAM_PAL1
    name_value $20, LCDC_WIN_ON, STATF_MODE10, STAT_MODE_2, OAMF_XFLIP, OAM_XFLIP
    name_value $40, LCDC_WIN_9C00, STATF_LYC, STAT_LYC, OAMF_YFLIP, OAM_YFLIP
    name_value $80, LCDC_ON, OAMF_PRI, OAM_PRIO

    count_from 0, OAMA_, Y, X, TILEID, FLAGS
    name_value 4, sizeof_OAM_ATTRS, OBJ_SIZE
    name_value 40, OAM_COUNT
    name_value 160, SCRN_X, SCREEN_WIDTH_PX, OAM_SIZE
    name_value 144, SCRN_Y, SCREEN_HEIGHT_PX, LY_VBLANK
    name_value 20, SCRN_X_B, SCREEN_WIDTH
    name_value 18, SCRN_Y_B, SCREEN_HEIGHT
    name_value 32, SCRN_VX_B, SCRN_VY_B, TILEMAP_WIDTH, TILEMAP_HEIGHT
    name_value 16, TILE_SIZE, OAM_Y_OFS
    name_value 8, OAM_X_OFS

    PURGE count_from, name_bits, name_value, HW_INDEX
ENDC
