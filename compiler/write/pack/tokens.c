/* Lazy matching as for LZ77, except that a copy names earlier tokens and not earlier output. So it
 * must start where a token does, and may nest only so deeply. */
#include "write/pack/tokens.h"

#include <string.h>

#include "pfy/packed.h"

enum {
    SHORTEST_COPY = 3,
    LONG_FORM = 12,       /* the first of a second byte's low halves that call for a third */
    LARGEST_RING = 65536, /* beyond any distance */
    MOST_TRIES = 128,     /* for one copy, which keeps the time linear */
    RUN_COST = 2
};

struct copy_source {
    uint32_t plain, older;
};

struct copy {
    size_t distance, len;
    size_t saving; /* in bytes; 0 if there is no copy */
    unsigned depth;
};

struct tokens tokens_new(struct arena *arena, size_t total)
{
    size_t most = 4 * total; /* for runs of one byte */
    size_t slots = 1;

    while (slots < most && slots < LARGEST_RING)
        slots *= 2;
    return (struct tokens){.bytes = arena_alloc(arena, most),
                           .plain = arena_alloc(arena, total),
                           .depths = arena_alloc(arena, total),
                           .newest = arena_alloc(arena, slots * sizeof(uint32_t)),
                           .sources = arena_alloc(arena, slots * sizeof(struct copy_source)),
                           .mask = slots - 1};
}

void tokens_restart(struct tokens *tokens, struct leads leads)
{
    tokens->leads = leads;
    tokens->size = tokens->done = tokens->end = 0;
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

/* The longest copy of up to `most` bytes from one place in the plain text to another. */
static struct copy copy_between(const struct tokens *tokens, size_t from, size_t to, size_t most)
{
    struct copy copy = {.depth = 1};

    for (; copy.len < most && tokens->plain[from] == tokens->plain[to]; from++, to++, copy.len++) {
        if (tokens->depths[from] == PFY_PACKED_DEPTH)
            break;
        if (tokens->depths[from] >= copy.depth)
            copy.depth = tokens->depths[from] + 1U;
    }
    return copy;
}

/* The best copy for the plain text at `at`, if its token came next. */
static struct copy find_copy(const struct tokens *tokens, size_t at)
{
    size_t most = tokens->end - at < PFY_PACKED_LONGEST ? tokens->end - at : PFY_PACKED_LONGEST;
    struct copy best = {0};
    uint32_t link = most < SHORTEST_COPY ? 0 : *chain_of(tokens, at);

    for (int tries = 0; link && tries < MOST_TRIES && best.len < most; tries++) {
        size_t distance = tokens->size - (link - 1);
        if (distance >> 8 >= tokens->leads.count)
            break;

        const struct copy_source *source = &tokens->sources[link & tokens->mask];
        size_t from = source->plain, ready = tokens->done - from;
        size_t last = best.len ? best.len - 1 : 0;
        link = source->older;
        if (tokens->plain[from + last] != tokens->plain[at + last])
            continue;

        struct copy copy = copy_between(tokens, from, at, ready < most ? ready : most);
        size_t cost = is_short(tokens, distance, copy.len) ? 2 : 3;
        copy.distance = distance;
        copy.saving = copy.len > cost ? copy.len - cost : 0;
        if (copy.saving > best.saving || (copy.saving == best.saving && copy.depth < best.depth))
            best = copy;
    }
    return best;
}

static void add_byte(struct tokens *tokens, size_t byte)
{
    tokens->bytes[tokens->size++] = (unsigned char)byte;
}

/* Notes that the token which is added next gives `len` bytes. */
static void start_token(struct tokens *tokens, size_t len, unsigned depth)
{
    if (depth < PFY_PACKED_DEPTH && tokens->end - tokens->done >= SHORTEST_COPY) {
        uint32_t *chain = chain_of(tokens, tokens->done);
        uint32_t link = (uint32_t)tokens->size + 1;
        tokens->sources[link & tokens->mask] = (struct copy_source){(uint32_t)tokens->done, *chain};
        *chain = link;
    }
    memset(tokens->depths + tokens->done, (int)depth, len);
    tokens->done += len;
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
static size_t run_length(const struct tokens *tokens)
{
    size_t len = 1;

    for (size_t next = 1; next < PFY_PACKED_LONGEST && next <= len + 2 * (size_t)RUN_COST; next++) {
        size_t at = tokens->done + next;
        if (at == tokens->end || find_copy(tokens, at).saving > RUN_COST)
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

    start_token(tokens, len, 0);
    add_head(tokens, 0, len);
    memcpy(tokens->bytes + tokens->size, tokens->plain + tokens->done - len, len);
    tokens->size += len;
}

static void add_literal(struct tokens *tokens)
{
    start_token(tokens, 1, 0);
    add_byte(tokens, tokens->plain[tokens->done - 1] - tokens->leads.first);
}

size_t tokens_add(struct tokens *tokens, struct slice text)
{
    size_t start = tokens->size;

    if (!text.len)
        return start;
    memcpy(tokens->plain + tokens->done, text.data, text.len);
    tokens->end = tokens->done + text.len;

    struct copy copy = find_copy(tokens, tokens->done);
    if (copy.len == text.len)
        return start - copy.distance;
    while (tokens->done < tokens->end) {
        if (copy.saving && (is_lead(tokens, tokens->done) ||
                            find_copy(tokens, tokens->done + 1).saving <= copy.saving)) {
            start_token(tokens, copy.len, copy.depth);
            add_head(tokens, copy.distance, copy.len);
        } else if (is_lead(tokens, tokens->done)) {
            add_run(tokens);
        } else {
            add_literal(tokens);
        }
        copy = find_copy(tokens, tokens->done);
    }
    return start;
}
