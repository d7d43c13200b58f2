/* Lazy matching as for LZ77, except that a copy names earlier tokens and not earlier output. So it
 * must start where a token does, and takes longer to unpack for each copy among those tokens. */
#include "write/pack/tokens.h"

#include <limits.h>
#include <string.h>

#include "pfy/packed.h"

enum {
    SHORTEST_COPY = 3,
    LONG_FORM = 12,       /* the first of a second byte's low halves that call for a third */
    LARGEST_RING = 65536, /* beyond any distance */
    /* A search tries more than the fewest sources only while there is credit for the bytes that it
     * compares. So pages are searched well, and no input takes long. */
    FEWEST_TRIES = 2,
    MOST_TRIES = 64,
    FIRST_CREDIT = 3000000,
    CREDIT_TO_TRIM = 500000,
    CREDIT_A_BYTE = 10,
    MOST_TRIMMED = 12,
    RUN_COST = 2,
    BYTE_WORTH = 3 /* how many copies the unpacker may follow, in all, to save one byte */
};

/* The copies that a plain byte comes through, and how many of them start with it. */
struct origin {
    unsigned char depth, starts;
};

struct made_copy {
    uint32_t from, to, len;
};

struct copy_source {
    uint32_t plain, older;
};

struct copy {
    size_t from, distance, len;
    int worth; /* the bytes saved times BYTE_WORTH, less the copies followed; 0 for no copy */
};

struct tokens tokens_new(struct arena *arena, size_t total)
{
    size_t most = 4 * total; /* for runs of one byte */
    size_t slots = 1;

    while (slots < most && slots < LARGEST_RING)
        slots *= 2;
    return (struct tokens){.bytes = arena_alloc(arena, most),
                           .plain = arena_alloc(arena, total),
                           .origins = arena_alloc(arena, total * sizeof(struct origin)),
                           .reuses = arena_alloc(arena, total),
                           .copies =
                               arena_alloc(arena, total / SHORTEST_COPY * sizeof(struct made_copy)),
                           .newest = arena_alloc(arena, slots * sizeof(uint32_t)),
                           .sources = arena_alloc(arena, slots * sizeof(struct copy_source)),
                           .mask = slots - 1};
}

void tokens_restart(struct tokens *tokens, struct leads leads, enum effort effort)
{
    tokens->leads = leads;
    tokens->credit = effort == THOROUGH ? FIRST_CREDIT : 0;
    tokens->copy_count = tokens->size = tokens->done = tokens->end = 0;
    memset(tokens->newest, 0, (tokens->mask + 1) * sizeof *tokens->newest);
}

static bool is_lead(const struct tokens *tokens, size_t at)
{
    return (unsigned char)(tokens->plain[at] - tokens->leads.first) < tokens->leads.count;
}

static uint32_t *chain_of(const struct tokens *tokens, size_t at)
{
    const unsigned char *text = tokens->plain + at;
    uint32_t three = (uint32_t)text[0] << 16 | (uint32_t)text[1] << 8 | text[2];

    return &tokens->newest[three * UINT32_C(2654435761) >> 16 & tokens->mask];
}

static bool is_short(const struct tokens *tokens, size_t distance, size_t len)
{
    return distance >> 4 < tokens->leads.count && len >= SHORTEST_COPY &&
           len < SHORTEST_COPY + LONG_FORM;
}

/* The best copy of up to `most` bytes from one place in the plain text to another. */
static struct copy copy_between(struct tokens *tokens, size_t from, size_t to, size_t most,
                                size_t distance)
{
    struct copy best = {.from = from, .distance = distance};
    int followed = 1 + tokens->reuses[to];
    size_t len = 1;

    for (; len <= most && followed < (int)most * BYTE_WORTH; len++, from++, to++) {
        struct origin origin = tokens->origins[from];
        if (tokens->plain[from] != tokens->plain[to] || origin.depth == PFY_PACKED_DEPTH)
            break;
        followed += origin.starts * (1 + tokens->reuses[to]);

        int worth = ((int)len - (is_short(tokens, distance, len) ? 2 : 3)) * BYTE_WORTH - followed;
        if (worth > best.worth) {
            best.worth = worth;
            best.len = len;
        }
    }
    tokens->credit -= (int64_t)len;
    return best;
}

/* The best copy for the plain text at `at`, if its token came next. */
static struct copy find_copy(struct tokens *tokens, size_t at)
{
    size_t most = tokens->end - at < PFY_PACKED_LONGEST ? tokens->end - at : PFY_PACKED_LONGEST;
    struct copy best = {0};
    uint32_t link = most < SHORTEST_COPY ? 0 : *chain_of(tokens, at);
    int tries = tokens->credit > 0 ? MOST_TRIES : FEWEST_TRIES;

    for (; link && tries; tries--, tokens->credit -= 2) {
        /* A better copy must reach this far. */
        size_t last = (size_t)(best.worth + 1 + tokens->reuses[at]) / BYTE_WORTH + 2;
        size_t distance = tokens->size - (link - 1);
        if (last >= most || distance >> 8 >= tokens->leads.count)
            break;

        const struct copy_source *source = &tokens->sources[link & tokens->mask];
        size_t from = source->plain, ready = tokens->done - from;
        link = source->older;
        if (tokens->plain[from + last] != tokens->plain[at + last])
            continue;

        struct copy copy = copy_between(tokens, from, at, ready < most ? ready : most, distance);
        if (copy.worth > best.worth)
            best = copy;
    }
    return best;
}

/* Ends a copy early if that lets a better one follow, as few places have a token to start at. */
static struct copy trimmed(struct tokens *tokens, struct copy copy)
{
    size_t at = tokens->done, shortest = copy.len > MOST_TRIMMED ? copy.len - MOST_TRIMMED : 0;
    struct copy best = copy;
    int most_worth = 0;

    while (copy.len > shortest && tokens->credit > CREDIT_TO_TRIM) {
        int worth = copy.worth + find_copy(tokens, at + copy.len).worth;
        if (worth > most_worth) {
            most_worth = worth;
            best = copy;
        }
        copy = copy_between(tokens, copy.from, at, copy.len - 1, copy.distance);
    }
    return best;
}

static void add_byte(struct tokens *tokens, size_t byte)
{
    tokens->bytes[tokens->size++] = (unsigned char)byte;
}

/* Notes that the token which is added next gives `len` bytes. */
static void start_token(struct tokens *tokens, size_t len)
{
    unsigned depth = tokens->origins[tokens->done].depth;
    /* A longest copy offers nothing that its source does not, and would crowd that out. */
    bool is_source = depth < PFY_PACKED_DEPTH && (!depth || len < PFY_PACKED_LONGEST);

    if (is_source && tokens->end - tokens->done >= SHORTEST_COPY) {
        uint32_t *chain = chain_of(tokens, tokens->done);
        uint32_t link = (uint32_t)tokens->size + 1;
        tokens->sources[link & tokens->mask] = (struct copy_source){(uint32_t)tokens->done, *chain};
        *chain = link;
    }
    tokens->done += len;
    tokens->credit += (int64_t)len * CREDIT_A_BYTE;
}

/* A distance of 0 starts a run. */
static void add_head(struct tokens *tokens, size_t distance, size_t len)
{
    if (is_short(tokens, distance, len)) {
        add_byte(tokens, distance >> 4);
        add_byte(tokens, distance << 4 | (len - SHORTEST_COPY));
    } else {
        add_byte(tokens, distance >> 8);
        add_byte(tokens, (distance & 0xF0) | (LONG_FORM + ((len - 1) >> 4)));
        add_byte(tokens, distance << 4 | ((len - 1) & 15));
    }
}

/* A run goes on to each further lead that is too close to pay for a run of its own. */
static size_t run_length(struct tokens *tokens)
{
    size_t len = 1;

    for (size_t next = 1; next < PFY_PACKED_LONGEST && next <= len + 2 * (size_t)RUN_COST; next++) {
        size_t at = tokens->done + next;
        if (at == tokens->end || find_copy(tokens, at).worth > RUN_COST * BYTE_WORTH)
            break;
        if (is_lead(tokens, at))
            len = next + 1;
    }
    /* A shorter one would need the long form. */
    return len < SHORTEST_COPY && tokens->end - tokens->done >= SHORTEST_COPY ? SHORTEST_COPY : len;
}

static void add_run(struct tokens *tokens)
{
    size_t len = run_length(tokens);

    memset(tokens->origins + tokens->done, 0, len * sizeof *tokens->origins);
    start_token(tokens, len);
    add_head(tokens, 0, len);
    memcpy(tokens->bytes + tokens->size, tokens->plain + tokens->done - len, len);
    tokens->size += len;
}

static void add_literal(struct tokens *tokens)
{
    tokens->origins[tokens->done] = (struct origin){0};
    start_token(tokens, 1);
    add_byte(tokens, tokens->plain[tokens->done - 1] - tokens->leads.first);
}

static void add_copy(struct tokens *tokens, struct copy copy)
{
    struct origin *origins = tokens->origins + tokens->done;

    for (size_t i = 0; i < copy.len; i++) {
        origins[i] = tokens->origins[copy.from + i];
        origins[i].depth++;
    }
    origins->starts++;
    tokens->copies[tokens->copy_count++] =
        (struct made_copy){(uint32_t)copy.from, (uint32_t)tokens->done, (uint32_t)copy.len};
    start_token(tokens, copy.len);
    add_head(tokens, copy.distance, copy.len);
}

size_t tokens_add_text(struct tokens *tokens, struct slice text)
{
    size_t start = tokens->size;

    if (!text.len)
        return start;
    memcpy(tokens->plain + tokens->done, text.data, text.len);
    tokens->end = tokens->done + text.len;

    struct copy copy = find_copy(tokens, tokens->done);
    if (copy.len == text.len) {
        /* It has no tokens of its own, so nothing may copy it. */
        while (tokens->done < tokens->end)
            tokens->origins[tokens->done++].depth = PFY_PACKED_DEPTH;
        return start - copy.distance;
    }
    while (tokens->done < tokens->end) {
        if (copy.worth && (is_lead(tokens, tokens->done) ||
                           find_copy(tokens, tokens->done + 1).worth <= copy.worth)) {
            add_copy(tokens, trimmed(tokens, copy));
        } else if (is_lead(tokens, tokens->done)) {
            add_run(tokens);
        } else {
            add_literal(tokens);
        }
        copy = find_copy(tokens, tokens->done);
    }
    return start;
}

void tokens_learn_reuse(struct tokens *tokens)
{
    unsigned char *reuses = tokens->reuses;

    memset(reuses, 0, tokens->done);
    for (size_t left = tokens->copy_count; left--;) {
        struct made_copy copy = tokens->copies[left];
        for (size_t i = 0; i < copy.len; i++) {
            unsigned sum = reuses[copy.from + i] + 1U + reuses[copy.to + i];
            reuses[copy.from + i] = (unsigned char)(sum < UCHAR_MAX ? sum : UCHAR_MAX);
        }
    }
}
