#ifndef LINK_H
#define LINK_H

#include <stdbool.h>
#include <stdint.h>

enum role {
    CLIENT,
    SERVER = 7
};

struct address {
    uint32_t bits;
};

struct hop {
    uint8_t key[2];
    char peer[3];
    uint32_t gateway;
    uint8_t dns[4];
};

struct route {
    struct hop hop;
    const struct route *next;
};

struct link {
    uint8_t mac[6], ip[4], ip6[16];
    char raw[4];
    uint8_t blob[8], used;
    struct address own;
    enum role role;
    char grade;
    int16_t tenths;
    uint64_t total;
    float volts;
    bool has_limit;
    int limit;
    struct route route;
};

#endif
