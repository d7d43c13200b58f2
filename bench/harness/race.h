/* Checks the bytes of several contestants, and times them in turns. */
#ifndef BENCH_RACE_H
#define BENCH_RACE_H

#include <stdbool.h>

#include "dataset.h"

#define MAX_CONTESTANTS 8

enum output_kind {
    OUTPUT_ROOMY,
    OUTPUT_TIGHT, /* just the text and its terminator */
    OUTPUT_CHUNKS /* through a buffer of CHUNK_SIZE to the outlet */
};

struct contestant {
    const char *name;
    const struct dataset *data;
    binder *bind;
    batch_runner *run;
    double target; /* the least multiple of the baseline's speed, or 0 */
};

struct race {
    const char *group, *workload;
    enum output_kind output;
    struct contestant contestants[MAX_CONTESTANTS]; /* the baseline first */
};

/* A race whose inputs are bound, and the best time of one render for each contestant so far. */
struct heat {
    const struct race *race;
    size_t count;
    struct batch batches[MAX_CONTESTANTS];
    double best[MAX_CONTESTANTS];
};

/* Reports wrong bytes, and gives false for them. */
bool prepare_heat(struct heat *heat, const struct race *race);

/* Lets the contestants take turns for a few hundredths of a second. */
void time_heat(struct heat *heat);

void print_heading(void);
void print_heat(const struct heat *heat);

#endif
