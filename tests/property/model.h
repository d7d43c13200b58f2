/* The data that the random templates read, with a field of each kind that the binding knows. */
#ifndef TESTS_PROPERTY_MODEL_H
#define TESTS_PROPERTY_MODEL_H

#include "pfy.h"

struct counted {
    const char *data;
    size_t len;
};

struct part {
    char code[4];
    int16_t level;
    bool on;
    const char *note;
    const int32_t *values;
    size_t values_count;
};

/* From here to the model is what no context can stand for. */
enum mode {
    MODE_OFF,
    MODE_AP = 2,
    MODE_HOST = MODE_AP,
    MODE_MESH,
    MODE_LOST = -1
};

#define LOW_BITS ((1U << 2) - 1)
#define GAIN_STEP 0.1F
#define VERSION \
    "v<"        \
    "1>"
#define USUAL_MODE MODE_MESH

static const char *const mode_labels[] = {"<off>", [MODE_AP] = "AP", "mesh"};

struct hop {
    uint8_t id;
    enum mode mode;
    const struct hop *next;
};

struct radio {
    enum mode mode, modes[2];
    bool has_backup;
    enum mode backup;
    char grade, serial[6];
    uint8_t mac[6], label[5];
    uint8_t key[4], key_len; /* hex */
    uint32_t gateway;        /* ip */
    const struct hop *hops;
};

struct model {
    const char *name;
    struct counted title;
    char ssid[40];
    uint8_t small;
    int32_t offset;
    uint64_t big;
    int64_t low;
    unsigned bits : 3;
    float temp;
    double ratio;
    bool flag;
    bool has_limit;
    uint16_t limit;
    struct part main;
    const struct part *spare;
    struct part parts[3];
    uint8_t parts_count;
    struct radio radios[1]; /* Templesser enters only the items of a list */
    const char *const *tags;
    size_t n_tags;
};

const char *same(const char *text);
int64_t twice(int32_t number);
void banner(pfy_writer *out, const char *text);

#endif
