// What the page shows. It has a header of its own, because page.cpp includes it too.
#pragma once

#include <Arduino.h>

struct Sensor {
    const char *room;
    float celsius;
};

struct Status {
    String name;
    byte address[4];
    unsigned long seconds;
    bool heating;
    Sensor sensors[2];
};
