/* Chooses which bytes lead tokens, and puts the table before the tokens. */
#include "write/pack/pack.h"

#include <string.h>

#include "pfy/packed.h"
#include "support/table.h"
#include "write/pack/tokens.h"

enum {
    HEADER_SIZE = 3,
    SAMPLE_PIECES = 6,
    SAMPLE_PIECE_SIZE = 16384,
    SAMPLE_SIZE = SAMPLE_PIECES * SAMPLE_PIECE_SIZE
};

struct texts {
    const struct slice *items;
    size_t count, total;
};

/* Pieces from all over the texts, or the texts themselves if they are short. */
static struct texts sample_of(struct arena *arena, struct texts texts)
{
    if (texts.total <= SAMPLE_SIZE)
        return texts;

    struct slice *pieces = arena_alloc(arena, SAMPLE_PIECES * sizeof *pieces);
    char *joined = arena_alloc(arena, texts.total);
    for (size_t i = 0, at = 0; i < texts.count; at += texts.items[i++].len)
        if (texts.items[i].len)
            memcpy(joined + at, texts.items[i].data, texts.items[i].len);
    for (size_t i = 0; i < SAMPLE_PIECES; i++)
        pieces[i] = (struct slice){joined + texts.total / SAMPLE_PIECES * i, SAMPLE_PIECE_SIZE};
    return (struct texts){pieces, SAMPLE_PIECES, SAMPLE_SIZE};
}

/* The `count` neighbouring values that are used least, and any unused ones after them. */
static struct leads rarest_leads(const size_t uses[256], unsigned count)
{
    struct leads best = {0};
    size_t fewest = SIZE_MAX, sum = 0;

    for (unsigned first = 0, end = 0; first < 256; sum -= uses[first++]) {
        while (end - first < count || (end - first < 255 && !uses[end % 256]))
            sum += uses[end++ % 256];

        struct leads leads = {first, end - first};
        if (sum < fewest || (sum == fewest && leads.count > best.count)) {
            fewest = sum;
            best = leads;
        }
    }
    return best;
}

static void rehearse(struct tokens *tokens, struct leads leads, struct texts texts,
                     enum effort effort)
{
    tokens_restart(tokens, leads, effort);
    for (size_t i = 0; i < texts.count; i++)
        tokens_add_text(tokens, texts.items[i]);
}

/* More leads let copies reach further, but put more of the text's own bytes into runs. */
static struct leads choose_leads(struct tokens *tokens, struct texts texts, struct texts sample)
{
    static const unsigned counts[] = {1, 24, 40, 64, 96, 128, 160};
    size_t uses[256] = {0}, smallest = SIZE_MAX;
    struct leads best = {0}, leads = {0};

    for (size_t i = 0; i < texts.count; i++)
        for (size_t at = 0; at < texts.items[i].len; at++)
            uses[(unsigned char)texts.items[i].data[at]]++;

    for (size_t trial = 0; trial < COUNT_OF(counts); trial++) {
        if (counts[trial] <= leads.count)
            continue;
        leads = rarest_leads(uses, counts[trial]);
        rehearse(tokens, leads, sample, QUICK);
        if (tokens->size < smallest) {
            smallest = tokens->size;
            best = leads;
        }
    }
    return best;
}

/* The bytes that each number in the table needs. */
static size_t table_width(struct texts texts, size_t tokens_size)
{
    size_t longest = 0, width = 1;

    for (size_t i = 0; i < texts.count; i++)
        longest = texts.items[i].len > longest ? texts.items[i].len : longest;
    while ((uint64_t)(longest | (HEADER_SIZE + 2 * width * texts.count + tokens_size)) >> 8 * width)
        width++;
    return width;
}

/* The texts, with those that repeat left empty. `firsts` gets the index at which each came first.
 */
static struct texts without_repeats(struct arena *arena, struct texts texts, size_t *firsts)
{
    struct slice *items = arena_alloc(arena, texts.count * sizeof *items);
    struct table seen = {.arena = arena};
    size_t total = 0;

    for (size_t i = 0; i < texts.count; i++) {
        void **first = table_slot(&seen, texts.items[i]);
        if (!*first) {
            *first = &items[i];
            items[i] = texts.items[i];
            total += items[i].len;
        }
        firsts[i] = (size_t)((struct slice *)*first - items);
    }
    return (struct texts){items, texts.count, total};
}

struct packed pack_texts(struct arena *arena, const struct slice *texts, size_t count)
{
    size_t *firsts = arena_alloc(arena, count * sizeof *firsts);
    struct texts all = without_repeats(arena, (struct texts){texts, count, 0}, firsts);
    struct tokens tokens = tokens_new(arena, all.total);
    struct leads leads = choose_leads(&tokens, all, sample_of(arena, all));
    size_t *starts = arena_alloc(arena, (count + 1) * sizeof *starts);
    size_t *offsets = arena_alloc(arena, count * sizeof *offsets);
    /* A second round finds text that is no longer copied once earlier text is kept literal. */
    for (int rounds = all.total <= SAMPLE_SIZE ? 2 : 1; rounds; rounds--) {
        rehearse(&tokens, leads, all, THOROUGH);
        tokens_learn_reuse(&tokens);
    }
    tokens_restart(&tokens, leads, THOROUGH);
    for (size_t i = 0; i < count; i++) {
        offsets[i] = firsts[i] < i ? offsets[firsts[i]] : tokens_add_text(&tokens, texts[i]);
        starts[i + 1] = tokens.size;
    }

    size_t width = table_width(all, tokens.size);
    size_t table_end = HEADER_SIZE + 2 * width * count;
    size_t size = table_end + tokens.size + PFY_PACKED_PADDING;
    unsigned char *bytes = arena_alloc(arena, size), *to = bytes;
    *to++ = (unsigned char)leads.first;
    *to++ = (unsigned char)leads.count;
    *to++ = (unsigned char)width;
    for (size_t i = 0; i < count; i++) {
        for (size_t byte = width; byte--;) {
            *to++ = (unsigned char)((table_end + offsets[i]) >> 8 * byte);
            *to++ = (unsigned char)(texts[i].len >> 8 * byte);
        }
    }
    memcpy(to, tokens.bytes, tokens.size);
    for (size_t i = 0; i < count; i++)
        starts[i] += table_end;
    starts[count] = size;
    return (struct packed){bytes, size, starts};
}
