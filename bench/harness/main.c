/* Runs the races of one workload, and prints a line for each time that one is timed.
 *
 * Usage: PROGRAM WORKLOADS_FOLDER WORKLOAD SWEEPS [GROUP]
 *
 * A sweep times every race once, so that a busy moment spoils none of them. With no sweeps the
 * bytes are only checked. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "race.h"

#define VARIED_SETS 400
#define MAX_ENTRANTS 128

enum data {
    DATA_VARIED,
    DATA_FIXED, /* WORKLOAD.json, or else the first varied set */
    DATA_LONG,
    DATA_KINDS
};

enum form {
    FORM_STRUCTS,
    FORM_TERMINATED,
    FORM_CONTEXT,
    FORM_REVERSED,
    FORM_SHUFFLED,
    FORM_KINDS
};

/* A lane stays empty where its way has no entrant for the workload. */
struct lane {
    const char *name, *way;
    enum form form;
    bool reads_long_data;
};

struct group {
    const char *name;
    enum data data;
    enum output_kind output;
    struct lane lanes[MAX_CONTESTANTS]; /* the baseline first */
};

/* clang-format off */
#define WORKLOAD(id) .name = #id, .make = make_##id, .bind = bind_##id

static const struct workload workloads[] = {
    {WORKLOAD(device), .reals = REALS_FLOAT},
    {WORKLOAD(ledger)},
    {WORKLOAD(fortunes)},
    {WORKLOAD(table), .make_long = make_long_table},
    {WORKLOAD(league), .bind_terminated = bind_terminated_league},
    {WORKLOAD(letter), .bind_terminated = bind_terminated_letter},
    {WORKLOAD(comments), .bind_terminated = bind_terminated_comments},
    {WORKLOAD(strings)},
    {WORKLOAD(integers)},
    {WORKLOAD(doubles), .any_spelling = true},
    {WORKLOAD(floats), .any_spelling = true, .reals = REALS_FLOAT},
    {.name = "settings", .bind = bind_settings},
};

#define TRIO(prefix) \
    {"plain C", prefix "plain"}, \
    {"pfy structs", prefix "structs"}, \
    {"pfy context", prefix "context", FORM_CONTEXT}

static const struct group groups[] = {
    {"varied", DATA_VARIED, OUTPUT_ROOMY, {
        TRIO(""), {"pfy whole", "whole"}, {"tuned C", "tuned"}, {"snprintf", "snprintf"},
        {"{fmt}", "fmt"}, {"quicktemplate", "quicktemplate"}, {"ctemplate", "ctemplate"},
        {"Mustache", "mustache"}, {"RapidJSON", "rapidjson"}}},
    {"fixed", DATA_FIXED, OUTPUT_ROOMY, {TRIO(""), {"tuned C", "tuned"}}},
    {"tight", DATA_FIXED, OUTPUT_TIGHT, {TRIO("")}},
    {"stream", DATA_VARIED, OUTPUT_CHUNKS, {TRIO("streamed_")}},
    {"keys", DATA_VARIED, OUTPUT_ROOMY, {
        {"plain C", "plain"},
        {"reversed", "context", FORM_REVERSED},
        {"shuffled", "context", FORM_SHUFFLED}}},
    {"terminated", DATA_VARIED, OUTPUT_ROOMY, {
        {"plain C", "terminated_plain", FORM_TERMINATED},
        {"pfy structs", "terminated_structs", FORM_TERMINATED}}},
    {"pull", DATA_VARIED, OUTPUT_CHUNKS, {
        {"pulled structs", "pulled_structs"},
        {"pulled context", "pulled_context", FORM_CONTEXT},
        {"streamed structs", "streamed_structs"},
        {"streamed context", "streamed_context", FORM_CONTEXT}}},
    {"growth", DATA_FIXED, OUTPUT_CHUNKS, {
        {"1,000 rows", "pulled_structs", .reads_long_data = true},
        {"100 rows", "pulled_structs"}}},
    {"packed", DATA_FIXED, OUTPUT_CHUNKS, {
        {"packed text", "streamed_packed"},
        {"plain text", "streamed_structs"}}},
};
/* clang-format on */

static struct entrant {
    const char *way, *workload;
    batch_runner *run;
    binder *bind;
} entrants[MAX_ENTRANTS];
static size_t entrants_count;

static const struct workload *workload;

static struct dataset {
    json_t *trees, *expected; /* arrays, or NULL if the workload has no such data */
    const void **inputs[FORM_KINDS];
} datasets[DATA_KINDS];

void enter(const char *way, const char *name, batch_runner *run, binder *bind)
{
    if (entrants_count == MAX_ENTRANTS)
        abort();
    entrants[entrants_count++] = (struct entrant){way, name, run, bind};
}

static const struct entrant *find_entrant(const char *way)
{
    for (size_t i = 0; i < entrants_count; i++) {
        if (strcmp(entrants[i].way, way) == 0 && strcmp(entrants[i].workload, workload->name) == 0)
            return &entrants[i];
    }
    return NULL;
}

static const void **bind_all(json_t *trees, enum form form, binder *own)
{
    const void **inputs = allocate(json_array_size(trees), sizeof *inputs);
    binder *bind = own                       ? own
                   : form == FORM_STRUCTS    ? workload->bind
                   : form == FORM_TERMINATED ? workload->bind_terminated
                                             : NULL;
    enum key_order order = form == FORM_REVERSED   ? KEYS_REVERSED
                           : form == FORM_SHUFFLED ? KEYS_SHUFFLED
                                                   : KEYS_AS_GIVEN;

    for (size_t i = 0; i < json_array_size(trees); i++) {
        json_t *tree = json_array_get(trees, i);
        inputs[i] = bind ? bind(tree) : bind_context(tree, order, workload->reals);
    }
    return inputs;
}

/* What plain C gives is what every contestant must give. */
static struct dataset dataset_of(json_t *trees)
{
    struct dataset data = {trees, json_array(), {bind_all(trees, FORM_STRUCTS, NULL)}};
    const struct entrant *plain = find_entrant("plain");

    for (size_t i = 0; plain && i < json_array_size(trees); i++)
        json_array_append_new(data.expected, output_of(plain->run, data.inputs[FORM_STRUCTS][i]));
    return data;
}

/* Gives NULL if the workload has no such file. */
static json_t *read_file(const char *extension)
{
    static char bytes[1 << 20];
    char path[64];

    snprintf(path, sizeof path, "%s.%s", workload->name, extension);
    FILE *file = fopen(path, "rb");
    if (!file)
        return NULL;
    size_t len = fread(bytes, 1, sizeof bytes, file);
    fclose(file);
    return json_stringn_nocheck(bytes, len);
}

static void make_datasets(void)
{
    json_t *varied = json_array();
    json_t *source = read_file("json");
    json_t *fixed = source ? json_loads(json_string_value(source), 0, NULL) : NULL;

    if (source && !fixed) {
        fprintf(stderr, "%s.json is not JSON\n", workload->name);
        exit(EXIT_FAILURE);
    }
    for (size_t i = 0; workload->make && i < VARIED_SETS; i++)
        json_array_append_new(varied, workload->make());
    datasets[DATA_VARIED] = dataset_of(varied);
    datasets[DATA_FIXED] = dataset_of(json_pack("[O]", fixed ? fixed : json_array_get(varied, 0)));
    if (fixed)
        datasets[DATA_FIXED].expected = json_pack("[o]", read_file("expected"));
    if (workload->make_long)
        datasets[DATA_LONG] = dataset_of(json_pack("[o]", workload->make_long()));
}

/* A race whose first lane is empty stays empty. */
static void fill_lanes(struct race *race, const struct group *group)
{
    *race = (struct race){group->name, workload, group->output};
    for (size_t i = 0; i < MAX_CONTESTANTS && group->lanes[i].name && (i == 0 || race->count);
         i++) {
        const struct lane *lane = &group->lanes[i];
        const struct entrant *entrant = find_entrant(lane->way);
        struct dataset *data = &datasets[lane->reads_long_data ? DATA_LONG : group->data];
        if (!entrant || !data->trees)
            continue;
        if (!data->inputs[lane->form])
            data->inputs[lane->form] = bind_all(data->trees, lane->form, NULL);

        struct batch batch = {data->inputs[lane->form], json_array_size(data->trees)};
        if (entrant->bind)
            batch.inputs = bind_all(data->trees, lane->form, entrant->bind);
        if (!admit(race, (struct contestant){lane->name, entrant->run, batch}, data->expected))
            exit(EXIT_FAILURE);
    }
}

int main(int argc, char **argv)
{
    static struct race races[COUNT(groups)];

    for (size_t i = 0; argc > 2 && i < COUNT(workloads); i++) {
        if (strcmp(workloads[i].name, argv[2]) == 0)
            workload = &workloads[i];
    }
    if (argc < 4 || argc > 5 || !workload || !find_entrant("structs") || chdir(argv[1]) != 0) {
        fprintf(stderr, "usage: %s WORKLOADS_FOLDER WORKLOAD SWEEPS [GROUP]\n", argv[0]);
        return 2;
    }
    make_datasets();
    for (size_t i = 0; i < COUNT(groups); i++) {
        if (argc == 4 || strcmp(argv[4], groups[i].name) == 0)
            fill_lanes(&races[i], &groups[i]);
    }

    /* The data is the same in every process, and the placements are not. */
    srand((unsigned)getpid());
    for (size_t sweeps = strtoul(argv[3], NULL, 10); sweeps; sweeps--) {
        for (size_t i = 0; i < COUNT(races); i++) {
            if (races[i].count)
                time_race(&races[i], (uint32_t)rand());
        }
    }
    return 0;
}
