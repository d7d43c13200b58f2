/* The data of the workloads. All of it starts as JSON, and lasts until the program ends. */
#ifndef BENCH_DATASET_H
#define BENCH_DATASET_H

#include <jansson.h>

#include "batch.h"

/* Gives one input in the form that a contestant reads. */
typedef const void *binder(json_t *tree);

struct dataset {
    json_t *trees; /* an array */

    /* What every output must equal: a file, or else the output of `reference`. */
    const char *expected_file;
    batch_runner *reference;
    binder *bind_reference;
};

/* Zeroed memory. Ends the program if there is none. */
void *allocate(size_t count, size_t size);

/* Each of these gives an array of trees, the same on every run. */
json_t *load_tree(const char *path);
json_t *make_counting_table(size_t rows);
json_t *make_varied_tables(void);
json_t *make_varied_comments(void);
json_t *make_statuses(void);

binder bind_context;
binder bind_reversed_context; /* with each map's keys in the opposite order */
binder bind_table, bind_league, bind_letter, bind_comments, bind_status;
binder bind_terminated_league, bind_terminated_letter, bind_terminated_comments;

#endif
