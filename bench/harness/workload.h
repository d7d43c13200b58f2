/* The data of the workloads. All of it starts as JSON, and lasts until the program ends. */
#ifndef BENCH_WORKLOAD_H
#define BENCH_WORKLOAD_H

#include <stdbool.h>
#include <stdint.h>

#include "entrant.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum reals {
    REALS_DOUBLE,
    REALS_FLOAT
};

struct workload {
    const char *name;
    json_t *(*make)(void); /* gives another data set each time; NULL with fixed data only */
    binder *bind, *bind_terminated;
    enum reals reals;
    bool any_spelling;          /* a number may be written in any way that reads back the same */
    json_t *(*make_long)(void); /* ten times the fixed data */
};

enum key_order {
    KEYS_AS_GIVEN,
    KEYS_REVERSED,
    KEYS_SHUFFLED /* each map in an order of its own */
};

/* Gives a pfy_context. */
const void *bind_context(json_t *tree, enum key_order order, enum reals reals);

/* Zeroed memory, next to the last that was asked for. Ends the program if there is none. */
void *allocate(size_t count, size_t size);

/* Gives NULL for anything but a string. */
const char *copy_string(json_t *string);

/* The same sequence on every run. */
uint32_t random_below(size_t bound);

/* The device's enumerators, each list ending in NULL. */
extern const char *const mode_names[], *const link_names[], *const level_names[];

#define DECLARE_WORKLOAD(unused, name) \
    json_t *make_##name(void);         \
    binder bind_##name;
EACH_WORKLOAD(DECLARE_WORKLOAD, )

json_t *make_long_table(void);
binder bind_settings, bind_terminated_league, bind_terminated_letter, bind_terminated_comments;

#endif
