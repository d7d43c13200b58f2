# Builds against an installed pfy. If pkg-config does not find it, set PKG_CONFIG_PATH.
PFYC ?= $(shell pkg-config --variable=pfyc pfy)
CFLAGS ?= -O2
CPPFLAGS += $(shell pkg-config --cflags pfy)
LDLIBS += $(shell pkg-config --libs pfy)

main: main.o invitation.o

main.o: invitation.h

# One run makes both files. The depfile adds the templates that this one includes.
%.c %.h: %.pfy
	$(PFYC) $< -o $*.c --depfile=$*.pfy.d

-include $(wildcard *.pfy.d)

.SECONDARY:
.PHONY: clean
clean:
	$(RM) main *.o *.pfy.d invitation.c invitation.h
