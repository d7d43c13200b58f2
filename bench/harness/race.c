#include "race.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "outlet.h"

/* Short enough for most turns to run undisturbed on a busy machine. */
#define TURN_NANOSECONDS 100e3

#define HEAT_NANOSECONDS 20e6

#define MAX_OUTPUT ((size_t)2 << 20)

static _Alignas(4096) char buffer[MAX_OUTPUT];
static char expected[MAX_OUTPUT], sent[MAX_OUTPUT];

static double nanoseconds(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

static size_t load_expected(const struct dataset *data, size_t index)
{
    if (data->reference) {
        const void *input = data->bind_reference(json_array_get(data->trees, index));
        return data->reference(&(struct batch){&input, 1, 1, expected, sizeof expected});
    }

    FILE *file = fopen(data->expected_file, "rb");
    if (!file) {
        perror(data->expected_file);
        exit(EXIT_FAILURE);
    }
    size_t len = fread(expected, 1, sizeof expected, file);
    fclose(file);
    return len;
}

static bool gives_expected(const struct contestant *contestant, const struct batch *batch,
                           enum output_kind output, size_t expected_len)
{
    memset(buffer, '?', expected_len);
    outlet_open(sent, sizeof sent);

    size_t len = contestant->run(batch);
    if (output == OUTPUT_CHUNKS)
        return outlet_length() == expected_len && memcmp(sent, expected, expected_len) == 0;
    return len == expected_len && memcmp(buffer, expected, len) == 0;
}

/* Binds every input and checks its output. */
static bool prepare(const struct contestant *contestant, enum output_kind output,
                    struct batch *batch)
{
    size_t count = json_array_size(contestant->data->trees);
    const void **inputs = allocate(count, sizeof *inputs);

    *batch = (struct batch){inputs, count, 1, buffer, 0};
    for (size_t i = 0; i < count; i++)
        inputs[i] = contestant->bind(json_array_get(contestant->data->trees, i));
    for (size_t i = 0; i < count; i++) {
        size_t len = load_expected(contestant->data, i);
        batch->size = output == OUTPUT_ROOMY   ? sizeof buffer
                      : output == OUTPUT_TIGHT ? len + 1
                                               : CHUNK_SIZE;
        struct batch one = {&inputs[i], 1, 1, buffer, batch->size};
        if (!gives_expected(contestant, &one, output, len))
            return false;
    }
    return true;
}

bool prepare_heat(struct heat *heat, const struct race *race)
{
    *heat = (struct heat){.race = race};
    for (size_t i = 0; i < MAX_CONTESTANTS && race->contestants[i].name; i++, heat->count++) {
        if (!prepare(&race->contestants[i], race->output, &heat->batches[i])) {
            fprintf(stderr, "%s, %s: %s gives the wrong bytes\n", race->group, race->workload,
                    race->contestants[i].name);
            return false;
        }
        heat->best[i] = INFINITY;
    }
    return true;
}

static void take_turn(batch_runner *run, struct batch *batch, double *best)
{
    double start = nanoseconds();

    run(batch);

    double time = (nanoseconds() - start) / (double)(batch->passes * batch->count);
    if (time < *best)
        *best = time;
    batch->passes = 1 + (size_t)(TURN_NANOSECONDS / (*best * (double)batch->count));
}

void time_heat(struct heat *heat)
{
    double end = nanoseconds() + HEAT_NANOSECONDS * (double)heat->count;

    outlet_open(NULL, 0);
    while (nanoseconds() < end) {
        for (size_t i = 0; i < heat->count; i++)
            take_turn(heat->race->contestants[i].run, &heat->batches[i], &heat->best[i]);
    }
}

void print_heading(void)
{
    printf("%-10s  %-9s  %-16s  %11s  %6s  %6s\n", "group", "workload", "contestant", "ns", "speed",
           "target");
}

void print_heat(const struct heat *heat)
{
    for (size_t i = 0; i < heat->count; i++) {
        const struct contestant *contestant = &heat->race->contestants[i];
        double speed = heat->best[0] / heat->best[i];
        printf("%-10s  %-9s  %-16s  %11.1f  %6.3f", heat->race->group, heat->race->workload,
               contestant->name, heat->best[i], speed);
        if (contestant->target > 0)
            printf("  %6.2f%s", contestant->target, speed < contestant->target ? "  MISSED" : "");
        printf("\n");
    }
}
