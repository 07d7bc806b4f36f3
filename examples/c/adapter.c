/* A starter adapter:
 *
 *     cc -O2 -o adapter adapter.c
 *     mcycle verify --suite sm83 --emulator exec:./adapter
 *
 * cpu_step stands in for your CPU and knows four instructions. The protocol is in docs/adapters.md. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_CYCLES = 4096, MAX_CELLS = 8192 };

/* 64 KiB of plain RAM. Each call is one M-cycle, and is recorded. */
static uint8_t memory[0x10000];
static struct cycle { uint16_t address; uint8_t value; const char *kind; } cycles[MAX_CYCLES];
static int cycle_count;

static void record(uint16_t address, const char *kind) {
    if (cycle_count < MAX_CYCLES) cycles[cycle_count++] = (struct cycle){address, memory[address], kind};
}
static uint8_t bus_read(uint16_t address) { record(address, "r-m"); return memory[address]; }
static void bus_write(uint16_t address, uint8_t value) { memory[address] = value; record(address, "-wm"); }
static void bus_idle(void) { record(0, "---"); }

typedef struct { uint16_t pc, sp; uint8_t a, f, b, c, d, e, h, l, ime; } Cpu;
#define EACH_REGISTER(X) X(pc) X(sp) X(a) X(f) X(b) X(c) X(d) X(e) X(h) X(l) X(ime)

/* Returns 0 for an opcode that it lacks. */
static int cpu_step(Cpu *cpu) {
    switch (bus_read(cpu->pc++)) {
    case 0x00: return 1;                                         /* NOP */
    case 0x3E: cpu->a = bus_read(cpu->pc++); return 1;           /* LD A,n */
    case 0x77: bus_write(cpu->h << 8 | cpu->l, cpu->a); return 1; /* LD [HL],A */
    case 0xC3: {                                                 /* JP nn */
        uint8_t low = bus_read(cpu->pc++);
        cpu->pc = bus_read(cpu->pc) << 8 | low;
        bus_idle();
        return 1;
    }
    default: return 0;
    }
}

/* mcycle writes no spaces and no key twice, so a search for the key is all the parsing needed. */
#define AFTER(line, key) (strstr(line, "\"" key "\":") + sizeof key + 2)
#define NUMBER(line, key) strtol(AFTER(line, key), NULL, 10)

static void answer(char *line) {
    static uint16_t cells[MAX_CELLS];
    int cell_count = 0, ok = 1;
    for (char *at = AFTER(line, "ram") + 1; *at != ']' && cell_count < MAX_CELLS; at += at[1] == ',' ? 2 : 1) {
        uint16_t address = cells[cell_count++] = strtol(at + 1, &at, 10);
        memory[address] = strtol(at + 1, &at, 10);
    }
    Cpu cpu;
#define LOAD(name) cpu.name = NUMBER(line, #name);
    EACH_REGISTER(LOAD)
    cycle_count = 0;
    for (long steps = NUMBER(line, "steps"); ok && steps > 0; steps--) ok = cpu_step(&cpu);

    printf("{\"id\":%ld,", NUMBER(line, "id"));
    if (ok) {
        printf("\"final\":{");
#define PRINT(name) printf("\"" #name "\":%d,", cpu.name);
        EACH_REGISTER(PRINT)
        printf("\"ram\":[");
        for (int i = 0; i < cell_count; i++) printf("%s[%d,%d]", i ? "," : "", cells[i], memory[cells[i]]);
        printf("]},\"cycles\":[");
        for (int i = 0; i < cycle_count; i++)
            printf("%s[%d,%d,\"%s\"]", i ? "," : "", cycles[i].address, cycles[i].value, cycles[i].kind);
        puts("]}");
    } else {
        puts("\"error\":\"the opcode is not implemented\"}");
    }
    while (cell_count > 0) memory[cells[--cell_count]] = 0;
    while (cycle_count > 0) memory[cycles[--cycle_count].address] = 0;
}

int main(void) {
    static char line[1 << 17];
    /* If your CPU only counts M-cycles, say "cycles" and reply with the count. If it does neither, say "state". */
    puts("{\"protocol\":1,\"name\":\"C starter\",\"level\":\"bus\"}");
    while (fflush(stdout) == 0 && fgets(line, sizeof line, stdin)) answer(line);
    return 0;
}
