/* The further workloads as a C program would hold them. */
#ifndef BENCH_MORE_DATA_H
#define BENCH_MORE_DATA_H

#include "data.h"
#include "device_data.h"
#include "settings_data.h"

struct fortune {
    uint32_t id;
    struct text message;
};

struct fortunes {
    const struct fortune *fortunes;
    size_t fortunes_count;
};

struct posting {
    int64_t time;
    uint32_t number, reference, units;
    double amount, change;
    float share;
};

struct ledger {
    int64_t issued;
    uint32_t account;
    double balance;
    const struct posting *postings;
    size_t postings_count;
};

/* Each JSON workload is a list of one of these. */

struct profile {
    struct text name, city, motto, about;
};

struct counter {
    uint32_t id;
    int32_t delta;
    uint16_t port;
    uint8_t level;
    uint64_t bytes;
};

struct point {
    double x, y, z;
};

struct reading {
    float value, low, high;
};

struct strings {
    const struct profile *items;
    size_t items_count;
};

struct integers {
    const struct counter *items;
    size_t items_count;
};

struct doubles {
    const struct point *items;
    size_t items_count;
};

struct floats {
    const struct reading *items;
    size_t items_count;
};

/* Three workloads of data.h again, with terminated strings. */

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
