#include "race.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "outlet.h"

/* Short enough for most turns to run undisturbed on a busy machine. */
#define TURN_NANOSECONDS 100e3

#define NANOSECONDS_PER_CONTESTANT 3e6
#define LEAST_TURNS 2
#define MAX_OUTPUT ((size_t)2 << 20)
#define PAGE 4096

static _Alignas(PAGE) char buffer[MAX_OUTPUT + PAGE];
static char sent[MAX_OUTPUT + 1];

json_t *output_of(batch_runner *run, const void *input)
{
    return json_stringn_nocheck(buffer, run(&(struct batch){&input, 1, 1, buffer, MAX_OUTPUT}));
}

static double read_real(const char **text, enum reals reals)
{
    char *end = NULL;
    double value = reals == REALS_FLOAT ? strtof(*text, &end) : strtod(*text, &end);

    *text = end;
    return value;
}

static bool same_but_for_spelling(const char *got, const char *expected, enum reals reals)
{
    while (*got && *expected) {
        if (isdigit((unsigned char)*got) && isdigit((unsigned char)*expected)) {
            if (read_real(&got, reals) != read_real(&expected, reals))
                return false;
        } else if (*got++ != *expected++) {
            return false;
        }
    }
    return *got == *expected;
}

static bool gives(const struct race *race, batch_runner *run, const struct batch *one,
                  json_t *expected)
{
    const char *text = json_string_value(expected);
    char *got = race->output == OUTPUT_CHUNKS ? sent : buffer;

    memset(buffer, '?', json_string_length(expected));
    outlet_open(sent, MAX_OUTPUT);

    size_t len = run(one);
    if (race->output == OUTPUT_CHUNKS)
        len = outlet_length();
    if (len > MAX_OUTPUT)
        return false;
    got[len] = '\0';
    if (race->workload->any_spelling
            ? same_but_for_spelling(got, text, race->workload->reals)
            : len == json_string_length(expected) && memcmp(got, text, len) == 0)
        return true;

    size_t same = 0;
    while (got[same] && got[same] == text[same])
        same++;
    same = same > 20 ? same - 20 : 0;
    fprintf(stderr, "from byte %zu, expected:\n%.80s\nbut got:\n%.80s\n", same, text + same,
            got + same);
    return false;
}

bool admit(struct race *race, struct contestant contestant, json_t *expected)
{
    struct batch *batch = &contestant.batch;

    batch->passes = 1;
    batch->size = race->output == OUTPUT_CHUNKS ? CHUNK_SIZE : MAX_OUTPUT;
    if (race->output == OUTPUT_TIGHT) {
        json_t *output = output_of(contestant.run, batch->inputs[0]);
        batch->size = json_string_length(output) + 1;
        json_decref(output);
    }
    for (size_t i = 0; i < batch->count; i++) {
        struct batch one = {&batch->inputs[i], 1, 1, buffer, batch->size};
        if (!gives(race, contestant.run, &one, json_array_get(expected, i))) {
            fprintf(stderr, "%s, %s: %s gives the wrong bytes for data set %zu\n", race->group,
                    race->workload->name, contestant.name, i);
            return false;
        }
    }
    race->contestants[race->count++] = contestant;
    return true;
}

/* Leaves out the time that other programs had the processor. */
static double nanoseconds(void)
{
    struct timespec now;

    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

/* Gives the time of one render. */
static double take_turn(struct contestant *contestant, uint32_t placement)
{
    struct batch *batch = &contestant->batch;
    volatile char stack_shift[1 + placement % PAGE];

    stack_shift[0] = 0;
    batch->buf = buffer + placement / PAGE % PAGE / 16 * 16;

    double start = nanoseconds();
    contestant->run(batch);
    double pass = (nanoseconds() - start) / (double)batch->passes;

    batch->passes = 1 + (size_t)(TURN_NANOSECONDS / pass) + (size_t)stack_shift[0];
    return pass / (double)batch->count;
}

void time_race(struct race *race, uint32_t placement)
{
    double end = nanoseconds() + NANOSECONDS_PER_CONTESTANT * (double)race->count;
    double best[MAX_CONTESTANTS] = {0};

    outlet_open(NULL, 0);
    for (size_t turn = 0; turn < LEAST_TURNS || nanoseconds() < end; turn++) {
        for (size_t i = 0; i < race->count; i++)
            best[i] = fmin(turn ? best[i] : INFINITY, take_turn(&race->contestants[i], placement));
    }
    printf("%s", race->group);
    for (size_t i = 0; i < race->count; i++)
        printf("\t%s=%.2f", race->contestants[i].name, best[i]);
    printf("\n");
}
