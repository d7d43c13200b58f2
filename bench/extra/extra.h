/* The further workloads as a C program would hold them. */
#ifndef BENCH_EXTRA_H
#define BENCH_EXTRA_H

#include "data.h"

struct sensor {
    uint32_t id;
    struct text name;
    double value, low, high, mean;
};

struct status {
    struct text device;
    uint32_t uptime;
    double voltage, load;
    const struct sensor *sensors;
    size_t sensors_count;
};

/* Three of the four workloads again, with terminated strings. */

struct terminated_team {
    const char *name;
    uint8_t points;
};

struct terminated_league {
    uint16_t year;
    const struct terminated_team *teams;
    size_t teams_count;
};

struct terminated_address {
    const char *name, *street, *city;
};

struct terminated_letter {
    struct terminated_address sender;
    const char *title, *surname, *carrier, *tracking, *city;
    uint32_t order_id, item_count, days, points;
    bool member;
};

struct terminated_comment {
    uint32_t id;
    const char *author, *body;
};

struct terminated_comments {
    const char *title;
    const struct terminated_comment *comments;
    size_t comments_count;
};

#endif
