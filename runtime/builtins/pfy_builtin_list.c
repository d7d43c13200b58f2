/* JOIN, AND and OR. */
#include "pfy_builtin.h"

pfy_value pfy_builtin_join(const pfy_call *call)
{
    pfy_writer *out = call->out;
    pfy_iterator iterator;
    pfy_entry entry;
    pfy_text separator;

    if (!pfy_can_run(call, 2, 2) || !pfy_read_text(out, &call->args[1], &separator))
        return pfy_nil();
    if (!pfy_is_list(&call->args[0]))
        pfy_fail(out, PFY_ERR_TYPE);
    for (pfy_iterate(&iterator, &call->args[0]); pfy_advance(out, &iterator, &entry);) {
        if (iterator.index > 1)
            pfy_write(out, separator.data, separator.len);
        pfy_write_value(out, &entry.value);
    }
    return pfy_written();
}

/* What stands before an item depends on whether it is the last, so each waits for the next. */
typedef struct listing {
    pfy_writer *out;
    const char *words;
    size_t count; /* with the one that waits */
    pfy_value waiting;
    char *copy, *before_copy; /* scratch marks around its text, if that is there */
    char held[64];
} listing;

/* A lazy list's item lasts only until the next is fetched. */
static void copy_waiting_text(listing *list)
{
    size_t len = list->waiting.as.string.len;
    char *to = list->held;

    if (len > sizeof list->held) {
        list->before_copy = pfy_scratch_mark(list->out);
        to = list->copy = (char *)pfy_scratch_take(list->out, len);
    }
    for (size_t i = 0; to && i < len; i++)
        to[i] = list->waiting.as.string.data[i];
    list->waiting.as.string.data = to;
}

/* `known` is the number of items that there are at least. */
static void write_waiting(listing *list, size_t known)
{
    if (list->count > 1)
        pfy_write_word(list->out, list->words, pfy_joint(list->count - 1, known));
    if (list->count > 0)
        pfy_write_value(list->out, &list->waiting);
    if (list->copy && list->copy == pfy_scratch_mark(list->out))
        pfy_scratch_release(list->out, list->before_copy);
    list->copy = NULL;
}

static void add(listing *list, const pfy_value *value, bool fleeting, unsigned depth)
{
    pfy_iterator iterator;
    pfy_value item;

    if (pfy_is_list(value)) {
        if (depth >= PFY_MAX_DEPTH)
            pfy_fail(list->out, PFY_ERR_DEPTH);
        for (pfy_iterate(&iterator, value); pfy_next_item(list->out, &iterator, &item);)
            add(list, &item, fleeting || value->kind == PFY_KIND_LAZY_LIST, depth + 1);
    } else if (!pfy_is_nil(value)) {
        write_waiting(list, list->count + 1);
        list->waiting = *value;
        list->count++;
        if (fleeting && value->kind == PFY_KIND_STRING)
            copy_waiting_text(list);
    }
}

static pfy_value write_listing(const pfy_call *call, pfy_words words)
{
    listing list;

    if (!pfy_can_run(call, 1, PFY_ANY_NUMBER))
        return pfy_nil();
    list.out = call->out;
    list.words = ((const pfy_locale *)call->user)->words[words];
    list.count = 0;
    list.copy = NULL;
    for (size_t i = 0; i < call->count; i++)
        add(&list, &call->args[i], false, 0);

    write_waiting(&list, list.count);
    if (list.count > 1)
        pfy_write_word(call->out, list.words, pfy_joint(list.count, list.count));
    return pfy_written();
}

pfy_value pfy_builtin_and(const pfy_call *call)
{
    return write_listing(call, PFY_WORDS_AND);
}

pfy_value pfy_builtin_or(const pfy_call *call)
{
    return write_listing(call, PFY_WORDS_OR);
}
