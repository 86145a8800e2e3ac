// Runs an ATmega328P image in simavr until it sleeps. For each change of a pin of port B or D,
// prints the cycle, the pin and its level: "801234 PB1 1". A write to GPIOR0 is printed in the
// same way, with its byte: "801234 GPIOR0 69". The last line has the most bytes that the stack
// has held: "801234 STACK 112". It fails if they have run into the static data, which the chip
// would not notice.
//
// An image that was linked for more than the chip's 32 KB of flash gets the 64 KB of an ATmega644.

#include <simavr/avr_ioport.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdint.h>
#include <stdio.h>

#define HERTZ 16000000
#define GPIOR0 0x3E
#define RAM_BYTES 2048

static avr_t *avr;

static void print_change(avr_irq_t *irq, uint32_t level, void *port) {
    printf("%llu P%c%u %u\n", (unsigned long long)avr->cycle, *(char *)port, irq->irq, level & 1);
}

static void print_byte(avr_t *avr, avr_io_addr_t address, uint8_t byte, void *unused) {
    printf("%llu GPIOR0 %u\n", (unsigned long long)avr->cycle, byte);
}

int main(int argc, char **argv) {
    static elf_firmware_t firmware;
    static char ports[] = "BD";
    if (argc != 2 || elf_read_firmware(argv[1], &firmware) != 0) {
        fprintf(stderr, "usage: trace-avr IMAGE.elf\n");
        return 2;
    }
    avr = avr_make_mcu_by_name("atmega328p");
    if (firmware.flashsize > avr->flashend + 1) {
        avr->flashend = 0xFFFF;
    }
    avr_init(avr);
    firmware.frequency = HERTZ;
    avr_load_firmware(avr, &firmware);
    for (char *port = ports; *port; port++) {
        for (int pin = 0; pin < 8; pin++) {
            avr_irq_t *irq = avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(*port), pin);
            avr_irq_register_notify(irq, print_change, port);
        }
    }
    avr_register_io_write(avr, GPIOR0, print_byte, NULL);
    int state = cpu_Running;
    unsigned lowest = avr->ramend, last = lowest, steady = 0;
    while (state == cpu_Running && avr->cycle < 10ull * HERTZ) {
        state = avr_run(avr);
        // The pointer is written a byte at a time, the high one two instructions before the low.
        unsigned pointer = avr->data[R_SPH] << 8 | avr->data[R_SPL];
        steady = pointer >> 8 == last >> 8 ? steady + 1 : 0;
        last = pointer;
        if (steady >= 2 && pointer < lowest) {
            lowest = pointer;
        }
    }
    unsigned stack = avr->ramend - lowest, statics = firmware.datasize + firmware.bsssize;
    printf("%llu STACK %u\n", (unsigned long long)avr->cycle, stack);
    if (stack + statics > RAM_BYTES) {
        fprintf(stderr, "out of RAM: %u bytes of stack ran into %u of static data\n", stack, statics);
        return 1;
    }
    return state != cpu_Done;
}
