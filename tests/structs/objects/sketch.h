/* All of this would be C, if its types were. */
#pragma once

#include <classes.h>

struct Sketch {
    String name, unset;
    IPAddress ip, gateway;
    DualAddress link;
    Label label;
    Code code;
    Level level;
    Celsius inside;
    Lock lock;
    int count;
};

String greeting(const struct Sketch *sketch);
Label echo(const char *text);
int last_octet(IPAddress address);
