/* Start-up, the counters, and semihosting, as benches/firmware has them. */

#include <string.h>

#include "bench.h"

#define REGISTER(address) (*(volatile uint32_t *)(address))
#define SYSTICK_CONTROL REGISTER(0xE000E010)
#define SYSTICK_RELOAD REGISTER(0xE000E014)
#define SYSTICK_NOW REGISTER(0xE000E018)
#define COPROCESSOR_ACCESS REGISTER(0xE000ED88)

enum { SYS_OPEN = 0x01, SYS_WRITE0 = 0x04, SYS_WRITE = 0x05, SYS_EXIT = 0x18 };
enum { FAILED = 0x20023, FINISHED = 0x20026, WRITE_BINARY = 5 };
enum { ON_CORE_CLOCK = 5, HAS_WRAPPED = 1 << 16, FPU_ON = 0xF << 20 };
static const uint32_t PAINT = 0xCCCCCCCC;

extern uint32_t data_start[], data_end[], data_image[], stack_end[], stack_start[];
int main(void);

static int call_host(int operation, const void *argument) {
    register int result __asm__("r0") = operation;
    register const void *pointer __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xAB" : "+r"(result) : "r"(pointer) : "memory");
    return result;
}

static void fail(void) {
    for (;;) call_host(SYS_EXIT, (void *)FAILED);
}

void require(bool holds) {
    if (!holds) fail();
}

void report(const char *scene, const char *name, uint32_t value) {
    char line[64];
    lv_snprintf(line, sizeof line, "%s%s%s %08x\n", scene, *scene ? " " : "", name, (unsigned)value);
    call_host(SYS_WRITE0, line);
}

int create_file(const char *name) {
    return call_host(SYS_OPEN, (uintptr_t[]){(uintptr_t)name, WRITE_BINARY, strlen(name)});
}

void write_file(int file, const void *bytes, uint32_t length) {
    require(call_host(SYS_WRITE, (uintptr_t[]){file, (uintptr_t)bytes, length}) == 0);
}

__attribute__((noipa)) uint32_t ticks(void (*work)(void)) {
    /* Restarting the timer makes the rounding independent of what ran before. */
    SYSTICK_NOW = 0;
    while (SYSTICK_NOW == 0) {}
    uint32_t start = SYSTICK_NOW;
    work();
    uint32_t end = SYSTICK_NOW;
    require(!(SYSTICK_CONTROL & HAS_WRAPPED));
    return start - end;
}

uint32_t peak_stack(void) {
    volatile uint32_t *word = stack_end;
    while (*word == PAINT) word++;
    return (uintptr_t)stack_start - (uintptr_t)word;
}

/* Apart from `reset`, whose first instructions must not need the FPU. */
__attribute__((noipa)) static void run(void) {
    main();
    call_host(SYS_EXIT, (void *)FINISHED);
}

void reset(void) {
    COPROCESSOR_ACCESS = FPU_ON;
    volatile uint32_t *word = data_start;
    for (uint32_t *from = data_image; word < data_end;) *word++ = *from++;
    while (word < stack_end) *word++ = 0;
    /* All but this function's own frame. */
    while ((uintptr_t)word < (uintptr_t)stack_start - 64) *word++ = PAINT;
    SYSTICK_RELOAD = 0xFFFFFF;
    SYSTICK_CONTROL = ON_CORE_CLOCK;
    run();
}

/* The stack, reset, NMI and the hard fault. */
__attribute__((section(".vector_table"), used)) static const void *const vectors[] = {stack_start, reset, fail, fail};
