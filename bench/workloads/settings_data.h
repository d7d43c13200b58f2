/* The data of settings.html.pfy. */
#ifndef SETTINGS_DATA_H
#define SETTINGS_DATA_H

#include <stdbool.h>
#include <stdint.h>

struct settings {
    char hostname[32], location[48], firmware[16], token[17];
    char ssid[33], address[16], netmask[16], gateway[16], dns[16];
    char broker[48], user[24], topic[48], ntp_server[40], zone[40];
    uint16_t port, interval, keep_alive, low_limit, high_limit, run_on;
    uint8_t channel, power, brightness, hysteresis, retries;
    uint32_t heap_free, flash_free, boots;
    bool dhcp, tls, retain, unsaved;
};

#endif
