#include "write/pack/text_set.h"

enum {
    BYTES_IN_A_LINE = 16
};

void add_to_set(struct arena *arena, struct text_set *set, struct slice text, const char *origin)
{
    set->texts = arena_extend(arena, set->texts, set->count, sizeof *set->texts);
    set->origins = arena_extend(arena, set->origins, set->count, sizeof *set->origins);
    set->texts[set->count] = text;
    set->origins[set->count++] = origin;
}

static struct text_set joined_sets(struct arena *arena, const struct text_set *sets, size_t count)
{
    struct text_set all = {0};

    for (const struct text_set *set = sets; set < sets + count; set++) {
        all.is_pulled |= set->is_pulled;
        for (size_t i = 0; i < set->count; i++)
            add_to_set(arena, &all, set->texts[i], set->origins[i]);
    }
    return all;
}

struct packed pack_sets(struct arena *arena, const struct text_set *sets, size_t count)
{
    struct text_set all = joined_sets(arena, sets, count);

    return pack_texts(arena, all.texts, all.count);
}

static void add_bytes(struct buffer *out, const unsigned char *bytes, size_t from, size_t to)
{
    static const char digits[] = "0123456789abcdef";

    for (size_t at = from; at < to; at++) {
        char item[] = {' ', '0', 'x', digits[bytes[at] >> 4], digits[bytes[at] & 15], ','};
        if ((at - from) % BYTES_IN_A_LINE == 0)
            buffer_add_text(out, "\n   ");
        buffer_add(out, item, sizeof item);
    }
}

void define_sets(struct buffer *out, const char *array, struct packed packed,
                 const struct text_set *sets, size_t count, bool is_shared)
{
    struct text_set all = joined_sets(out->arena, sets, count);
    size_t plain = 0, first = 0;

    for (size_t i = 0; i < all.count; i++)
        plain += all.texts[i].len;
    buffer_format(out, "/* %zu bytes of text, packed into %zu. */\n", plain, packed.size);
    buffer_format(out, "static const unsigned char %s[] PFY_IN_FLASH = {", array);
    add_bytes(out, packed.bytes, 0, packed.starts[0]);
    for (size_t i = 0; i < all.count; i++) {
        if (packed.starts[i] < packed.starts[i + 1])
            buffer_format(out, "\n    %s", all.origins[i]);
        add_bytes(out, packed.bytes, packed.starts[i], packed.starts[i + 1]);
    }
    buffer_add_text(out, "\n};\n");

    for (const struct text_set *set = sets; set < sets + count; first += set++->count) {
        const char *head =
            arena_format(out->arena, "void %s(pfy_writer *out, size_t index)", set->function);
        if (is_shared)
            buffer_format(out, "\nPFY_BEGIN_C\n%s;\nPFY_END_C\n\n%s\n", head, head);
        else
            buffer_format(out, "\nPFY_MAYBE_UNUSED PFY_NOINLINE static %s\n", head);
        /* All make the same call, so that one unpacker is linked. */
        buffer_format(out, "{\n    %s(out, %s, %sindex);\n}\n",
                      all.is_pulled ? "pfy_pull_packed" : "pfy_write_packed", array,
                      first ? arena_format(out->arena, "%zuu + ", first) : "");
    }
}
