/* Messages about JSON that does not fit a struct, with its path and its place in the file. */
#include <string.h>

#include "tree/build.h"
#include "tree/fold.h"
#include "write/preview/datum.h"

#define SPACES " \t\r\n"
#define NAME_BYTES "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_"

struct misfit {
    struct spot spot;
    const char *hint, *problem;
};

static const char *quoted(struct arena *arena, struct slice text)
{
    const struct source *source =
        source_new(arena, "", (struct slice){arena_copy(arena, text.data, text.len), text.len});

    return arena_format(arena, "\"%s\"",
                        span_excerpt(arena, (struct span){source, 0, (uint32_t)text.len}));
}

static void add_path(struct buffer *path, const struct spot *spot, bool has_indexes)
{
    if (!spot->outer) {
        buffer_add_char(path, '$');
        return;
    }
    add_path(path, spot->outer, has_indexes);
    if (!spot->key)
        buffer_format(path, "[%zu]", has_indexes ? spot->index : 0);
    else if (*spot->key && !spot->key[strspn(spot->key, NAME_BYTES)])
        buffer_format(path, ".%s", spot->key);
    else
        buffer_format(path, "[%s]", quoted(path->arena, slice_of(spot->key)));
}

const char *spot_path(struct arena *arena, const struct spot *spot)
{
    struct buffer path = {.arena = arena};

    add_path(&path, spot, true);
    return buffer_text(&path);
}

const char *json_words(struct arena *arena, const pfy_value *json)
{
    if (pfy_is_collection(json))
        return pfy_is_list(json) ? "an array" : "an object";
    if (json->kind == PFY_KIND_STRING)
        return quoted(arena, (struct slice){json->as.string.data, json->as.string.len});
    return pfy_is_nil(json) ? "null" : literal_text(arena, 0, NULL, json).data;
}

/* ---- Jansson keeps no places, so they are found again in the text, which is valid ---- */

static const char *after_string(const char *at)
{
    for (at++; *at != '"'; at++)
        at += *at == '\\';
    return at + 1;
}

static const char *after_value(const char *at)
{
    size_t depth = 0;

    if (!strchr("\"[{", *at))
        return at + strcspn(at, SPACES ",]}");
    do {
        depth += *at == '[' || *at == '{';
        depth -= *at == ']' || *at == '}';
        at = *at == '"' ? after_string(at) : at + 1;
    } while (depth);
    return at;
}

static const char *after_marks(const char *at)
{
    return at + strspn(at, SPACES ",:");
}

/* Where the value starts, or else the nearest one around it that is there. */
static const char *start_of(const char *text, const struct spot *spot, bool *is_found)
{
    if (!spot->outer)
        return after_marks(text);

    const char *outer = start_of(text, spot->outer, is_found);
    *is_found = *is_found && *outer == (spot->key ? '{' : '[');
    if (!*is_found)
        return outer;

    /* Of two entries with one key, the last counts. */
    const char *found = NULL;
    size_t index = 0;
    for (const char *at = after_marks(outer + 1); *at != ']' && *at != '}'; index++) {
        const char *end = after_value(at);
        if (!spot->key && index == spot->index)
            return at;
        if (spot->key && index % 2 == 0 &&
            slice_equal((struct slice){at + 1, (size_t)(end - at) - 2}, slice_of(spot->key)))
            found = after_marks(end);
        at = after_marks(end);
    }
    *is_found = found != NULL;
    return found ? found : outer;
}

static struct span span_of(const struct filling *filling, const struct spot *spot, size_t earlier)
{
    const struct source *source = filling->source;
    bool is_found = true;

    /* Messages beyond those that are shown need no search. */
    if (!source || earlier > MAX_SHOWN_MESSAGES)
        return NO_SPAN;

    const char *start = start_of(source->text, spot, &is_found);
    const char *end = strchr("[{", *start) ? start + 1 : after_value(start);
    return (struct span){source, (uint32_t)(start - source->text), (uint32_t)(end - source->text)};
}

bool is_unsaid(struct filling *filling, const char *text)
{
    void **said = table_slot(&filling->said, slice_of(text));
    bool is_new = !*said;

    *said = filling;
    return is_new;
}

void add_misfit(struct filling *filling, const struct spot *spot, const char *hint,
                const char *problem)
{
    if (spot->is_in_header)
        return;
    filling->misfits = arena_extend(filling->arena, filling->misfits, filling->misfit_count,
                                    sizeof *filling->misfits);
    filling->misfits[filling->misfit_count++] = (struct misfit){*spot, hint, problem};
}

static bool is_read(const struct spot *spot)
{
    while (spot && (!spot->is_read || *spot->is_read))
        spot = spot->outer;
    return !spot;
}

void report_misfits(struct filling *filling)
{
    for (size_t i = 0; i < filling->misfit_count; i++) {
        const struct misfit *one = &filling->misfits[i];
        if (is_read(&one->spot))
            report_error(filling->diagnostics,
                         span_of(filling, &one->spot, filling->diagnostics->errors), one->hint,
                         "%s %s", spot_path(filling->arena, &one->spot), one->problem);
        else
            note_misfit(filling, &one->spot, one->hint, one->problem);
    }
}

void note_misfit(struct filling *filling, const struct spot *spot, const char *hint,
                 const char *problem)
{
    struct buffer of_any_item = {.arena = filling->arena};

    add_path(&of_any_item, spot, false);
    if (!spot->is_in_header && is_unsaid(filling, buffer_text(&of_any_item)))
        report_note(filling->diagnostics, span_of(filling, spot, filling->diagnostics->notes), hint,
                    "%s %s", spot_path(filling->arena, spot), problem);
}
