/* Every kind of parameter and result. */
#ifndef METER_H
#define METER_H

#include <stdio.h>

#include "pfy.h"

#ifdef __cplusplus
extern "C" {
#endif

enum unit {
    VOLT,
    AMPERE
};

struct text {
    const char *data;
    size_t len;
};

struct range {
    int low, high;
};

struct tag {
    char word[4];
    int digits[2];
};

struct meter {
    int reading;
    enum unit unit;
    char label[4];
    const char *owner;
    struct text note;
    struct range range, *spare;
    uint8_t mac[3];
    int samples[4];
    size_t samples_count;
    pfy_value extra;
};

static inline int twice(int number)
{
    return 2 * number;
}

struct tag default_tag(void);
unsigned long uptime(void);
double scale(double factor, float value);
bool is_odd(int);
enum unit other_unit(enum unit unit);
const char *or_unknown(const char *text);
size_t count_bytes(const char *text, size_t len);
struct text tail(struct text text);
int width(struct range range);
int widen(struct range *range);
size_t note_size(const struct text *text);
struct range bounds(const int *samples, size_t count);
const struct range *find_range(const struct meter *meter, int index);
unsigned byte_sum(const uint8_t *bytes, size_t len);
char first_letter(const char *text);
pfy_value same(pfy_value value);

void write_mac(pfy_writer *out, const uint8_t mac[3]);
void repeat(pfy_writer *out, const char *text, size_t n);
void bold(pfy_writer *out, const char *body, size_t body_len);
pfy_status checked(pfy_writer *out, int number);

int log_line(const char *format, ...);
void dump(FILE *to);

#ifdef __cplusplus
}
#endif

#endif
