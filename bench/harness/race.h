/* Checks the bytes of several contestants, and times them in turns. */
#ifndef BENCH_RACE_H
#define BENCH_RACE_H

#include "workload.h"

#define MAX_CONTESTANTS 11

enum output_kind {
    OUTPUT_ROOMY,
    OUTPUT_TIGHT, /* just the text and its terminator */
    OUTPUT_CHUNKS /* through a buffer of CHUNK_SIZE to the outlet */
};

struct contestant {
    const char *name;
    batch_runner *run;
    struct batch batch;
};

struct race {
    const char *group;
    const struct workload *workload;
    enum output_kind output;
    size_t count;
    struct contestant contestants[MAX_CONTESTANTS];
};

/* Adds a contestant if for each input it gives the string in `expected`, and else reports it. */
bool admit(struct race *race, struct contestant contestant, json_t *expected);

/* Gives the output for one input as a string. */
json_t *output_of(batch_runner *run, const void *input);

/* Lets the contestants take turns for some milliseconds, and prints each one's best time for a
 * render. `placement` decides where in their pages the output and the stack lie. */
void time_race(struct race *race, uint32_t placement);

#endif
