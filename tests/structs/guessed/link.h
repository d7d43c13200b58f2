/* Fields whose types do not say how to read them. */
#pragma once
#include <stdbool.h>
#include <stdint.h>

#define ADDRESS_LEN (2 * 3)
typedef uint8_t bd_addr_t[ADDRESS_LEN];

enum sub {
    FIRST_NAME,
    SECOND_NAME = FIRST_NAME,
    OLD_NAME __attribute__((deprecated)) = 0,
    OTHER
};

struct station {
    bd_addr_t remote;
    uint8_t dns[2][4];
    const struct station *next;
};

struct batch {
    int n_items;
    int items[1];
};

struct ip4 {
    uint32_t addr;
};

struct route {
    struct ip4 via;
    uint32_t servers[2];
    uint8_t peers[2][6];
    char tag[2];
    const struct route *other;
};

struct config {
    uint8_t ip[4], mac[ADDRESS_LEN];
    uint8_t ssid[8], ssid_len;
    uint8_t levels[3];
    char steps[2];
    char password[8];
    struct station station;
};

struct link {
    struct config config;
    struct route route;
    const char *song;
    unsigned song_length;
    const uint8_t *motto;
    short readings[4];
    int num;
    char grade, floor;
    enum sub sub;
    const struct batch *batch;
};

static inline int twice(int number)
{
    return 2 * number;
}
