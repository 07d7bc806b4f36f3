; A load through BC, DE or HL reads the byte that they point to
; Wrong: A load through BC, DE or HL reads the wrong byte
; Milestone: cpu
; Needs: start/load-immediate start/load-absolute
; Rules: cpu.load
; Source: gb-ctr, "8-bit load instructions"

INCLUDE "include/check.inc"

Main:
    ld bc, Table
    ld de, Table + 1
    ld hl, Table + 2
    ld a, [bc]
    expect $81, "A after LD A,[BC]"
    ld a, [de]
    expect $92, "A after LD A,[DE]"
    ld a, [hl]
    expect $A3, "A after LD A,[HL]"
    ld hl, Table + 3
    ld b, [hl]
    ld a, b
    expect $B4, "B after LD B,[HL]"
    ld hl, Table + 3
    ld c, [hl]
    ld a, c
    expect $B4, "C after LD C,[HL]"
    ld hl, Table + 3
    ld d, [hl]
    ld a, d
    expect $B4, "D after LD D,[HL]"
    ld hl, Table + 3
    ld e, [hl]
    ld a, e
    expect $B4, "E after LD E,[HL]"
    ld hl, Table + 3
    ld h, [hl]
    ld a, h
    expect $B4, "H after LD H,[HL]"
    ld hl, Table + 3
    ld l, [hl]
    ld a, l
    expect $B4, "L after LD L,[HL]"
    jp Done

Table:
    db $81, $92, $A3, $B4
