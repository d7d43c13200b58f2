#include "analyse/escape/escapers.h"

static const struct {
    struct escaper escaper;
    enum escaping stricter;
} escapers[ESCAPING_COUNT] = {
#define X(name, suffix, growth, stricter) \
    [ESCAPE_##name] = {{"pfy_escape_" #suffix, &pfy_escape_##suffix, growth}, ESCAPE_##stricter},
    ESCAPERS(X)
#undef X
};

const struct escaper *escaper_for(enum escaping escaping)
{
    return escaping == ESCAPE_NONE ? NULL : &escapers[escaping].escaper;
}

enum escaping escaping_for_both(enum escaping first, enum escaping second)
{
    if (first == second || escapers[first].stricter == second)
        return second;
    return escapers[second].stricter == first ? first : ESCAPE_NONE;
}

enum escaping escaping_for_number(enum escaping escaping)
{
    if (escaping_writes_value(escaping))
        return ESCAPE_JSON_NUMBER;
    if (escaping == ESCAPE_CSV_FIELD || escaping == ESCAPE_CSV_START)
        return ESCAPE_NONE;
    return escaping;
}

bool escaping_writes_value(enum escaping escaping)
{
    return escaping != ESCAPE_NONE && escapers[escaping].escaper.runtime->write_json;
}
