#include "analyse/escape/escapers.h"

#include <string.h>

#include "analyse/builtins/builtins.h"

static const struct {
    struct escaper escaper;
    enum escaping stricter;
} escapers[ESCAPING_COUNT] = {
#define X(name, suffix, growth, stricter) \
    [ESCAPE_##name] = {{"pfy_escape_" #suffix, &pfy_escape_##suffix, growth}, ESCAPE_##stricter},
    ESCAPERS(X)
#undef X
};

/* Those that guard against formulas, each with the one that does all else that it does. */
static const struct guard {
    enum escaping with, without;
} guards[] = {{ESCAPE_CSV_FIELD, ESCAPE_CSV_FIELD_NUMBER},
              {ESCAPE_CSV_SEMICOLON, ESCAPE_CSV_SEMICOLON_NUMBER},
              {ESCAPE_CSV_TAB, ESCAPE_CSV_TAB_NUMBER},
              {ESCAPE_CSV_BAR, ESCAPE_CSV_BAR_NUMBER},
              {ESCAPE_CSV_START, ESCAPE_CSV_INSIDE}};

/* The row that an escaper is in, or NULL. */
static const struct guard *guard_of(const struct escaper *escaper)
{
    for (const struct guard *guard = guards; guard < guards + COUNT_OF(guards); guard++) {
        if (escaper == escaper_for(guard->with) || escaper == escaper_for(guard->without))
            return guard;
    }
    return NULL;
}

const struct escaper *escaper_for(enum escaping escaping)
{
    return escaping == ESCAPE_NONE ? NULL : &escapers[escaping].escaper;
}

enum escaping escaping_for_both(enum escaping first, enum escaping second)
{
    for (; first != ESCAPE_NONE; first = escapers[first].stricter) {
        for (enum escaping other = second; other != ESCAPE_NONE; other = escapers[other].stricter) {
            if (other == first)
                return first;
        }
    }
    return ESCAPE_NONE;
}

enum escaping escaping_for_number(enum escaping escaping)
{
    if (escaping == ESCAPE_YAML_VALUE)
        return ESCAPE_YAML_NUMBER;
    if (escaping_writes_value(escaping))
        return ESCAPE_JSON_NUMBER;
    if (escaping != ESCAPE_CSV_INSIDE && guard_of(escaper_for(escaping)))
        return ESCAPE_NONE;
    return escaping;
}

bool escaping_writes_value(enum escaping escaping)
{
    return escaping != ESCAPE_NONE && escapers[escaping].escaper.runtime->write_json;
}

const struct escaper *escaper_for_builtin(const struct escaper *escaper, const struct call *call)
{
    const struct guard *guard = guard_of(escaper);

    return guard && builtin_starts_with_number(call->native) ? escaper_for(guard->without)
                                                             : escaper;
}

const struct escaper *escaper_inside(const struct escaper *escaper)
{
    for (size_t i = ESCAPE_NONE + 1; i < ESCAPING_COUNT; i++) {
        const pfy_escaper *other = escapers[i].escaper.runtime;
        if (other->write == escaper->runtime->write && !other->open && !other->inspect)
            return &escapers[i].escaper;
    }
    return escaper;
}

static bool overlooks_each(const pfy_escaper *escaper, const char *before, struct slice bytes)
{
    for (size_t i = 0; i < bytes.len; i++) {
        char text[] = {*before, bytes.data[i]};
        pfy_frame frame = {NULL, NULL, text + !*before, sizeof text - !*before, escaper};
        escaper->inspect(&frame);
        if (frame.open || frame.close)
            return false;
    }
    return true;
}

/* These inspectors react to single bytes, at the start or after a letter, so trying each is proof.
 */
bool escaper_overlooks(const struct escaper *escaper, struct slice firsts, struct slice bytes)
{
    const pfy_escaper *runtime = escaper->runtime;

    if (runtime == &pfy_escape_url_host || runtime == &pfy_escape_url_name)
        return !bytes.len ||
               (!memchr(bytes.data, ':', bytes.len) && !memchr(bytes.data, '[', bytes.len));
    return (runtime == &pfy_escape_css || runtime == &pfy_escape_url_start ||
            runtime == &pfy_escape_url_image || guard_of(escaper)) &&
           overlooks_each(runtime, "", firsts) && overlooks_each(runtime, "a", bytes);
}
