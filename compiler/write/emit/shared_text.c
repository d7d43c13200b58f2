/* Long texts that are parts of one another, as the kept sources of nested blocks are. They overlap
 * in pfyc's memory, and are written from one array in which they overlap likewise. */
#include <stdlib.h>
#include <string.h>

#include "analyse/optimise/optimise.h"
#include "tree/visit.h"
#include "write/emit/emitter.h"

enum {
    MOST_PACKED_COPIES = 8
};

struct stretch {
    const struct slice *text;
    struct line *line; /* that writes it, with an @ for the call */
    const char *done;  /* the variable that counts its bytes */
};

static void add_stretch(struct arena *arena, struct stretches *list, struct stretch stretch)
{
    list->items = arena_extend(arena, list->items, list->count, sizeof *list->items);
    list->items[list->count++] = stretch;
}

static uintptr_t start_of(const struct stretch *stretch)
{
    return (uintptr_t)stretch->text->data;
}

static struct slice key_of(const struct slice *text)
{
    return (struct slice){(const char *)text, sizeof *text};
}

static int by_place(const void *left, const void *right)
{
    const struct stretch *one = left;
    const struct stretch *other = right;

    return (start_of(one) > start_of(other)) - (start_of(one) < start_of(other));
}

/* Texts that overlap, and all that they cover. */
struct group {
    struct slice cover;
    size_t total; /* of the lengths of those that differ */
    const char *writer;
};

/* Gives a table from the bytes of each text's slice to its group. */
static struct table find_groups(struct arena *arena, struct stretches list)
{
    struct stretch *sorted = arena_alloc(arena, (list.count + 1) * sizeof *sorted);
    struct table groups = {.arena = arena};
    struct group *group = NULL;

    for (size_t i = 0; i < list.count; i++)
        sorted[i] = list.items[i];
    qsort(sorted, list.count, sizeof *sorted, by_place);
    for (const struct stretch *at = sorted; at < sorted + list.count; at++) {
        if (!group || start_of(at) >= (uintptr_t)group->cover.data + group->cover.len) {
            group = ARENA_NEW(arena, struct group);
            group->cover = *at->text;
        }
        size_t end = (size_t)(at->text->data - group->cover.data) + at->text->len;
        void **slot = table_slot(&groups, key_of(at->text));
        group->cover.len = end > group->cover.len ? end : group->cover.len;
        group->total += *slot ? 0 : at->text->len;
        *slot = group;
    }
    return groups;
}

static void collect_texts(const struct visitor *visitor, struct node **list)
{
    struct emitter *emitter = visitor->user;

    for (struct node *node = *list; node; node = node->next) {
        if (node->kind == NODE_TEXT && node->text.len >= SHORTEST_SHARED_TEXT)
            add_stretch(emitter->arena, &emitter->shared_uses,
                        (struct stretch){.text = &node->text});
        visit_node_children(visitor, node);
    }
}

void find_shared_texts(struct emitter *emitter)
{
    struct node *body = emitter->tree->body;

    collect_texts(&(struct visitor){collect_texts, visit_expr_children, emitter}, &body);
    emitter->text_groups = find_groups(emitter->arena, emitter->shared_uses);
    emitter->shared_uses = (struct stretches){NULL, 0};
}

bool emit_shared_text(struct emitter *emitter, const struct slice *text)
{
    const struct group *group = table_get(&emitter->text_groups, key_of(text));
    struct code *code = &emitter->code;

    /* A small saving is not worth the code, and the packer makes little of a few copies. */
    if (!group || group->total <=
                      group->cover.len * (emitter->packing ? MOST_PACKED_COPIES : 1) + LONGEST_TEXT)
        return false;

    open_block(code, "");
    const char *done = declare(code, "size_t", "done", "0");
    open_block(code, C_TEXT(emitter, "while (%s < %zuu)", done, text->len));
    emit_ordinary(emitter, C_TEXT(emitter, "%s += @(out)", done));
    add_stretch(emitter->arena, &emitter->shared_uses, (struct stretch){text, code->last, done});
    emit_pause(emitter);
    close_block(code, "}");
    close_block(code, "}");
    return true;
}

/* The text lies in rows, as a string literal has a limit. Gives the function that writes from
 * them, a row at most in each call. */
static const char *define_rows(struct emitter *emitter, struct slice text)
{
    const char *name =
        C_TEXT(emitter, "%s_text_%zu", emitter->options->name, ++emitter->name_count);
    size_t rows = (text.len + LONGEST_TEXT - 1) / LONGEST_TEXT;
    size_t width = (text.len + rows - 1) / rows;
    struct buffer *out = &emitter->definitions;

    buffer_format(out, "static const char %s[][%zu] PFY_IN_FLASH = {\n", name, width + 1);
    for (size_t at = 0; at < text.len; at += width) {
        struct slice row = {text.data + at, text.len - at < width ? text.len - at : width};
        buffer_format(out, "%s,\n", c_string(emitter->arena, row));
    }
    buffer_format(out,
                  "};\n\nPFY_MAYBE_UNUSED static size_t %s_write(pfy_writer *out, size_t from, "
                  "size_t to)\n{\n"
                  "    size_t column = from %% %zuu;\n"
                  "    size_t len = to - from < %zuu - column ? to - from : %zuu - column;\n\n"
                  "    pfy_write_text(out, %s[from / %zuu] + column, len);\n"
                  "    return len;\n}\n\n",
                  name, width, width, width, name, width);
    return C_TEXT(emitter, "%s_write", name);
}

/* Groups are found anew, so that no text is stored that the code has no use for. */
void finish_shared_texts(struct emitter *emitter)
{
    struct stretches uses = emitter->shared_uses;
    struct table groups = find_groups(emitter->arena, uses);

    for (size_t i = 0; i < uses.count; i++) {
        const struct stretch *use = &uses.items[i];
        struct group *group = table_get(&groups, key_of(use->text));
        size_t from = (size_t)(use->text->data - group->cover.data);
        const char *line = use->line->text;
        const char *gap = strchr(line, '@');

        if (!group->writer)
            group->writer = define_rows(emitter, group->cover);
        use->line->text =
            C_TEXT(emitter, "%.*s%s(out, %zuu + %s, %zuu)%s", (int)(gap - line), line,
                   group->writer, from, use->done, from + use->text->len, gap + strlen("@(out)"));
    }
}
