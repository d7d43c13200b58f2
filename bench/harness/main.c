/* The list of races. Usage: bench WORKLOADS_FOLDER SWEEPS [GROUP [WORKLOAD]]
 *
 * Every race is timed once in each sweep, so that a busy moment spoils none of them. With no sweeps
 * the bytes are only checked. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "peers.h"
#include "race.h"
#include "runners.h"

static struct dataset table, league, letter, comments;
static struct dataset varied_table, varied_comments, long_table, status, feed;

/* clang-format off */
#define TRIO(way, name, data, tag, struct_target, context_target) \
    {"plain C", &(data), bind_##tag, way##_plain_##name, 0}, \
    {"pfy structs", &(data), bind_##tag, way##_struct_##name, struct_target}, \
    {"pfy context", &(data), bind_context, way##_context_##name, context_target}

#ifdef WITH_PEERS
#define PEERS(name) \
    {"{fmt}", &(name), bind_##name, run_fmt_##name, 0}, \
    {"quicktemplate", &(name), bind_quicktemplate, run_quicktemplate_##name, 0}, \
    {"ctemplate", &(name), bind_ctemplate, run_ctemplate_##name, 0},
#define FMT_STATUS {"{fmt}", &status, bind_status, run_fmt_status, 0}
#else
#define PEERS(name)
#define FMT_STATUS
#endif

#define MAIN(name, struct_target, context_target) \
    {"main", #name, OUTPUT_ROOMY, { \
        TRIO(run, name, name, name, struct_target, context_target), \
        PEERS(name) \
        {"snprintf", &(name), bind_##name, run_snprintf_##name, 0}}}

#define TIGHT(name) {"tight", #name, OUTPUT_TIGHT, {TRIO(run, name, name, name, 1, 0)}},
#define STREAM(name) {"stream", #name, OUTPUT_CHUNKS, {TRIO(stream, name, name, name, 1, 0)}},

#define TERMINATED(name) \
    {"terminated", #name, OUTPUT_ROOMY, { \
        {"plain C", &(name), bind_terminated_##name, run_plain_terminated_##name, 0}, \
        {"pfy structs", &(name), bind_terminated_##name, run_terminated_##name, 1}}},

#define REVERSED(name) \
    {"reversed", #name, OUTPUT_ROOMY, { \
        {"plain C", &(name), bind_##name, run_plain_##name, 0}, \
        {"pfy context", &(name), bind_reversed_context, run_context_##name, 0}}},

#define PULL(name) \
    {"pull", #name, OUTPUT_CHUNKS, { \
        {"streamed structs", &(name), bind_##name, stream_struct_##name, 0}, \
        {"pfy structs", &(name), bind_##name, pull_struct_##name, 0.5}}}, \
    {"pull", #name, OUTPUT_CHUNKS, { \
        {"streamed context", &(name), bind_context, stream_context_##name, 0}, \
        {"pfy context", &(name), bind_context, pull_context_##name, 0.5}}},

static const struct race races[] = {
    MAIN(table, 5, 3),
    MAIN(league, 2.5, 1.5),
    MAIN(letter, 1.5, 0.9),
    MAIN(comments, 5, 3.5),
    {"varied", "table", OUTPUT_ROOMY, {TRIO(run, table, varied_table, table, 1, 0)}},
    {"varied", "comments", OUTPUT_ROOMY, {TRIO(run, comments, varied_comments, comments, 1, 0)}},
    {"json", "status", OUTPUT_ROOMY, {TRIO(run, status, status, status, 1, 0), FMT_STATUS}},
    {"json", "comments", OUTPUT_ROOMY, {TRIO(run, feed, feed, comments, 1, 0)}},
    EACH_TERMINATED_WORKLOAD(TERMINATED)
    EACH_MAIN_WORKLOAD(TIGHT)
    EACH_MAIN_WORKLOAD(STREAM)
    EACH_MAIN_WORKLOAD(REVERSED)
    EACH_MAIN_WORKLOAD(PULL)
    {"growth", "table", OUTPUT_CHUNKS, {
        {"100 rows", &table, bind_table, pull_struct_table, 0},
        {"1,000 rows", &long_table, bind_table, pull_struct_table, 0}}},
};
/* clang-format on */

static void make_datasets(void)
{
#define LOAD(name) name = (struct dataset){load_tree(#name ".json"), #name ".expected", NULL, NULL};
    EACH_MAIN_WORKLOAD(LOAD)
    varied_table = (struct dataset){make_varied_tables(), NULL, run_plain_table, bind_table};
    varied_comments =
        (struct dataset){make_varied_comments(), NULL, run_plain_comments, bind_comments};
    long_table = (struct dataset){make_counting_table(1000), NULL, run_plain_table, bind_table};
    status = (struct dataset){make_statuses(), NULL, run_plain_status, bind_status};
    feed = (struct dataset){varied_comments.trees, NULL, run_plain_feed, bind_comments};
}

int main(int argc, char **argv)
{
    static struct heat heats[sizeof races / sizeof *races];
    size_t count = 0;

    if (argc < 3 || argc > 5 || chdir(argv[1]) != 0) {
        fprintf(stderr, "usage: bench WORKLOADS_FOLDER SWEEPS [GROUP [WORKLOAD]]\n");
        return 2;
    }
    make_datasets();
    for (size_t i = 0; i < sizeof races / sizeof *races; i++) {
        bool chosen = (argc <= 3 || strcmp(argv[3], races[i].group) == 0) &&
                      (argc <= 4 || strcmp(argv[4], races[i].workload) == 0);
        if (chosen && !prepare_heat(&heats[count++], &races[i]))
            return 1;
    }
    if (!count) {
        fprintf(stderr, "bench: no race has that group and workload\n");
        return 2;
    }

    size_t sweeps = strtoul(argv[2], NULL, 10);
    if (!sweeps) {
        printf("The bytes are right in all %zu races.\n", count);
        return 0;
    }
    for (size_t i = 0; i < sweeps * count; i++)
        time_heat(&heats[i % count]);
    print_heading();
    for (size_t i = 0; i < count; i++)
        print_heat(&heats[i]);
    return 0;
}
