/* Users keep generated sources, so every later pfyc must read this form:
 *
 *     #if 0 // MARK
 *     FUNCTION [pulled]
 *     COMMENT "text" "that goes on",
 *     #endif
 *
 * FUNCTION ends in a hash of the rest, so that a program whose packed file is out of date does not
 * link. Spaces and line ends between the parts do not matter. */
#include <ctype.h>
#include <string.h>

#include "support/c_syntax.h"
#include "write/pack/text_set.h"

#define MARK "\n#if 0 /* Texts for pfyc --pack */"
#define PULLED "pulled"
#define SPACES " \t\r\n"

static const char *hash_of(struct arena *arena, const struct text_set *set)
{
    const uint32_t fnv_prime = 16777619;
    uint32_t hash = 2166136261U + set->is_pulled;

    for (const struct slice *text = set->texts; text < set->texts + set->count; text++) {
        for (size_t at = 0; at < text->len; at++)
            hash = (hash ^ (unsigned char)text->data[at]) * fnv_prime;
        hash = (hash ^ (uint32_t)text->len) * fnv_prime;
    }
    return arena_format(arena, "%08lx", (unsigned long)hash);
}

void list_set(const struct text_set *set, struct buffer *declaration, struct buffer *listing)
{
    struct arena *arena = listing->arena;
    /* The linker shows this name to whoever has not run --pack. */
    const char *name =
        arena_format(arena, "%s_from_pfyc_pack_%s", set->function, hash_of(arena, set));

    buffer_format(declaration,
                  "#define %s %s\nPFY_BEGIN_C\nvoid %s(pfy_writer *out, size_t index);\n"
                  "PFY_END_C\n",
                  set->function, name, set->function);
    buffer_format(listing, MARK "\n%s%s\n", name, set->is_pulled ? " " PULLED : "");
    for (size_t i = 0; i < set->count; i++)
        buffer_format(listing, "%s\n%s,\n", set->origins[i], c_string(arena, set->texts[i]));
    buffer_add_text(listing, "#endif\n");
}

static bool take(const char **at, const char *word)
{
    *at += strspn(*at, SPACES);
    if (strncmp(*at, word, strlen(word)) != 0)
        return false;
    *at += strlen(word);
    return true;
}

/* Reads what c_string writes, after the opening quote. */
static bool read_literal(const char **at, struct buffer *text)
{
    static const char letters[] = "nrt\\\"?", bytes[] = "\n\r\t\\\"?";

    for (;;) {
        size_t run = strcspn(*at, "\"\\\n");
        buffer_add(text, *at, run);
        *at += run;
        if (**at != '\\')
            return **at == '"' && take(at, "\"");

        const char *escape = ++*at;
        const char *letter = *escape ? strchr(letters, *escape) : NULL;
        if (letter) {
            buffer_add_char(text, bytes[letter - letters]);
            *at += 1;
        } else if (strspn(escape, "01234567") >= 3) {
            buffer_add_char(text,
                            (char)((escape[0] & 3) << 6 | (escape[1] & 7) << 3 | (escape[2] & 7)));
            *at += 3;
        } else {
            return false;
        }
    }
}

static bool read_text(struct arena *arena, const char **at, struct text_set *set)
{
    struct buffer text = {.arena = arena};
    const char *end = take(at, "/*") ? strstr(*at, "*/") : NULL;

    if (!end)
        return false;

    const char *origin = arena_format(arena, "/*%.*s*/", (int)(end - *at), *at);
    *at = end + strlen("*/");
    while (take(at, "\"")) {
        if (!read_literal(at, &text))
            return false;
    }
    add_to_set(arena, set, buffer_slice(&text), origin);
    return take(at, ",");
}

static bool read_set(struct arena *arena, const char **at, struct text_set *set)
{
    *at += strspn(*at, SPACES);

    size_t len = 0;
    while (isalnum((unsigned char)(*at)[len]) || (*at)[len] == '_')
        len++;
    *set = (struct text_set){.function = arena_copy(arena, *at, len)};
    *at += len;
    set->is_pulled = take(at, PULLED);
    while (!take(at, "#endif")) {
        if (!read_text(arena, at, set))
            return false;
    }
    return true;
}

bool read_listing(struct diagnostics *diagnostics, const struct source *source,
                  struct text_set *set)
{
    struct arena *arena = diagnostics->text.arena;
    const char *start = strstr(source->text, MARK);

    if (!start)
        return false;

    const char *at = start + strlen(MARK);
    if (read_set(arena, &at, set)) {
        const char *hash = strrchr(set->function, '_');
        if (hash && strcmp(hash + 1, hash_of(arena, set)) == 0)
            return true;
        at = start + 1;
    }

    uint32_t offset = (uint32_t)(at - source->text);
    report_error(diagnostics, (struct span){source, offset, offset},
                 "edit the template, and compile it again",
                 "these texts are not as pfyc wrote them");
    return false;
}
