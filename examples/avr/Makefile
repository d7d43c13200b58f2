# Builds the firmware with nothing but pfyc and avr-gcc. `make run` starts it under simavr.
PFYC ?= pfyc
BUILD ?= build

CC = avr-gcc
CFLAGS = -mmcu=atmega328p -std=c99 -Os -Wall -Wextra -ffunction-sections -fdata-sections
LDFLAGS = -Wl,--gc-sections

$(BUILD)/greenhouse.elf: main.c board.c board.h $(BUILD)/handbook.c $(BUILD)/pfy/pfy.h
	$(CC) $(CFLAGS) $(LDFLAGS) -I. -I$(BUILD) -I$(BUILD)/pfy \
	    $(filter %.c,$^) $(BUILD)/pfy/*.c -o $@

$(BUILD)/handbook.c: handbook.pfy tables.txt greenhouse.h | $(BUILD)
	$(PFYC) $< --struct=greenhouse --header=greenhouse.h --pull --trim-blocks -o $@

$(BUILD)/pfy/pfy.h: | $(BUILD)
	$(PFYC) --emit-runtime $(@D)

$(BUILD):
	mkdir -p $@

.PHONY: run
run: $(BUILD)/greenhouse.elf
	simavr -m atmega328p -f 16000000 $<
