/* The fields that form.html.pfy reads. */
#ifndef FOOTPRINT_FORM_H
#define FOOTPRINT_FORM_H

#include <stdint.h>

struct form {
    char name[16], host[32], ssid[33], secret[64], broker[48], topic[40], user[24], zone[12],
        server[32], place[20];
    uint8_t channel, retries, level;
    uint16_t port, interval, window, limit;
    uint32_t timeout, baud, lease;
    uint16_t flags;
};

#endif
