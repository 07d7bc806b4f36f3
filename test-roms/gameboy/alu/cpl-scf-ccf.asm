; CPL sets N and H; SCF and CCF clear them; Z never changes
; Wrong: CPL, SCF or CCF gives the wrong result or flags
; Milestone: cpu
; Needs: cpu/flag-bits
; Rules: alu.cpl-scf-ccf.flags
; Source: gb-ctr, "CPL", "SCF" and "CCF"

INCLUDE "include/check.inc"

Main:
    set_af $FF, FLAG_C
    cpl
    expect_af $00, FLAG_N | FLAG_H | FLAG_C, "CPL"
    set_af 0, FLAG_Z | FLAG_N | FLAG_H
    scf
    expect_flags FLAG_Z | FLAG_C, "SCF"
    set_af 0, ALL_FLAGS
    ccf
    expect_flags FLAG_Z, "CCF with C set"
    set_af 0, 0
    ccf
    expect_flags FLAG_C, "CCF with C clear"
    set_af $35, FLAG_Z
    cpl
    expect_af $CA, FLAG_Z | FLAG_N | FLAG_H, "CPL of $35"
    set_af 0, FLAG_C
    scf
    expect_flags FLAG_C, "SCF with C set"
    jp Done
