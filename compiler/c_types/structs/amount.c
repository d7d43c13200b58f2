#include "c_types/structs/amount.h"

#include <inttypes.h>

enum {
    MOST_PRODUCT_TERMS = 100 * 1000,
    TERMS_IN_A_GROUP = 64 /* compilers recurse over a sum that has no parentheses */
};

struct term {
    const char *constant; /* "" in the first term, which is a plain number */
    uint64_t factor;      /* no more than UINT32_MAX, so that two can be multiplied */
};

struct amount {
    struct table by_constant;
    struct term **terms;
    size_t count;
};

static struct term *term_for(struct amount *amount, const char *constant)
{
    if (!*constant && amount->count)
        return amount->terms[0];

    struct arena *arena = amount->by_constant.arena;
    void *unindexed = NULL;
    void **known = *constant ? table_slot(&amount->by_constant, slice_of(constant)) : &unindexed;
    if (!*known) {
        struct term *term = ARENA_NEW(arena, struct term);
        term->constant = constant;
        amount->terms = arena_extend(arena, amount->terms, amount->count, sizeof(struct term *));
        *known = amount->terms[amount->count++] = term;
    }
    return *known;
}

static bool increase(struct term *term, uint64_t factor)
{
    if (factor > UINT32_MAX - term->factor)
        return false;
    term->factor += factor;
    return true;
}

struct amount *amount_of(struct arena *arena, uint64_t bytes)
{
    struct amount *amount = ARENA_NEW(arena, struct amount);

    amount->by_constant.arena = arena;
    return amount_plus(amount, bytes);
}

struct amount *amount_of_constant(struct arena *arena, const char *constant)
{
    struct amount *amount = constant ? amount_of(arena, 0) : NULL;

    if (amount)
        term_for(amount, constant)->factor = 1;
    return amount;
}

struct amount *amount_plus(struct amount *amount, uint64_t bytes)
{
    return amount && increase(term_for(amount, ""), bytes) ? amount : NULL;
}

struct amount *amount_times(struct amount *amount, uint64_t factor)
{
    for (size_t i = 0; amount && i < amount->count; i++) {
        if (factor && amount->terms[i]->factor > UINT32_MAX / factor)
            return NULL;
        amount->terms[i]->factor *= factor;
    }
    return amount;
}

struct amount *amount_add(struct amount *amount, const struct amount *other)
{
    if (!amount || !other)
        return NULL;
    for (size_t i = 0; i < other->count; i++) {
        if (!increase(term_for(amount, other->terms[i]->constant), other->terms[i]->factor))
            return NULL;
    }
    return amount;
}

struct amount *amount_cover(struct amount *amount, const struct amount *other)
{
    if (!amount || !other)
        return NULL;
    for (size_t i = 0; i < other->count; i++) {
        struct term *term = term_for(amount, other->terms[i]->constant);
        if (term->factor < other->terms[i]->factor)
            term->factor = other->terms[i]->factor;
    }
    return amount;
}

struct amount *amount_multiply(struct amount *amount, const struct amount *other)
{
    if (!amount || !other || amount->count > MOST_PRODUCT_TERMS / other->count)
        return NULL;

    struct arena *arena = amount->by_constant.arena;
    struct amount *product = amount_of(arena, 0);
    for (size_t i = 0; i < amount->count * other->count; i++) {
        const struct term *left = other->terms[i / amount->count];
        const struct term *right = amount->terms[i % amount->count];
        if (!left->factor || !right->factor)
            continue;

        const char *constant =
            arena_format(arena, "%s%s%s", left->constant,
                         *left->constant && *right->constant ? " * " : "", right->constant);
        if (!increase(term_for(product, constant), left->factor * right->factor))
            return NULL;
    }
    *amount = *product;
    return amount;
}

bool amount_is_number(const struct amount *amount)
{
    return amount && amount->count == 1;
}

const char *amount_sum(const struct amount *amount)
{
    struct buffer text = {.arena = amount->by_constant.arena};
    bool is_grouped = amount->count > TERMS_IN_A_GROUP;
    buffer_add_text(&text, is_grouped ? "((" : "(");
    for (size_t i = 0; i < amount->count; i++) {
        const struct term *term = amount->terms[i];
        if (i)
            buffer_add_text(&text, i % TERMS_IN_A_GROUP ? " + \\\n    " : ") + \\\n    (");
        buffer_format(&text, "%" PRIu64 "ULL%s%s", term->factor, i ? " * " : "", term->constant);
    }
    buffer_add_text(&text, is_grouped ? "))" : ")");
    return buffer_text(&text);
}

const char *amount_expression(const struct amount *amount)
{
    return amount ? arena_format(amount->by_constant.arena, "PFY_SIZE%s", amount_sum(amount))
                  : NULL;
}
