#include "support/suggest.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

enum {
    LONGEST_NAME = 63
};

static bool alike(char left, char right)
{
    return tolower((unsigned char)left) == tolower((unsigned char)right);
}

static size_t smaller(size_t left, size_t right)
{
    return left < right ? left : right;
}

/* Counts insertions, deletions, replacements and swaps of neighbours, whatever the case. */
static size_t edit_distance(const char *from, size_t from_len, const char *to, size_t to_len)
{
    size_t rows[3][LONGEST_NAME + 1] = {{0}};

    for (size_t j = 0; j <= to_len; j++)
        rows[0][j] = j;
    for (size_t i = 1; i <= from_len; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i - 1) % 3];
        row[0] = i;
        for (size_t j = 1; j <= to_len; j++) {
            size_t replaced = above[j - 1] + (alike(from[i - 1], to[j - 1]) ? 0 : 1);
            row[j] = smaller(replaced, smaller(above[j], row[j - 1]) + 1);
            if (i > 1 && j > 1 && alike(from[i - 1], to[j - 2]) && alike(from[i - 2], to[j - 1]))
                row[j] = smaller(row[j], rows[(i - 2) % 3][j - 2] + 1);
        }
    }
    return rows[from_len % 3][to_len];
}

void suggestion_offer(struct suggestion *suggestion, const char *candidate)
{
    size_t typed_len = strlen(suggestion->typed);
    size_t candidate_len = strlen(candidate);

    if (typed_len > LONGEST_NAME || candidate_len > LONGEST_NAME)
        return;

    size_t distance = edit_distance(suggestion->typed, typed_len, candidate, candidate_len);
    bool near = distance <= (typed_len + 2) / 3 && distance < typed_len;
    if (near && (!suggestion->best || distance < suggestion->distance)) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}
