#include "cli/single_file.h"

#include <string.h>

#define WORD "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_"

struct folding {
    struct buffer text;
    struct names present; /* the guarded headers that every build has read by now */
    struct names macros;  /* those that must end with the source that is being pasted */
};

static void paste(struct folding *folding, const struct embedded_file *file, bool is_conditional);

static bool holds(const struct names *names, const char *name)
{
    for (size_t i = 0; i < names->count; i++) {
        if (strcmp(names->items[i], name) == 0)
            return true;
    }
    return false;
}

/* What follows `start` in the line, or NULL if it starts otherwise. */
static const char *after(const char *line, const char *start)
{
    return strncmp(line, start, strlen(start)) == 0 ? line + strlen(start) : NULL;
}

static const struct embedded_file *included_file(const char *line)
{
    const char *name = after(line, "#include \"");

    for (const struct embedded_file *file = runtime_files; name && file->name; file++) {
        const char *rest = after(name, file->name);
        if (rest && *rest == '"')
            return file;
    }
    return NULL;
}

/* A header without a guard is a part of each source that includes it. */
static bool has_guard(const struct embedded_file *file)
{
    const char *first = strstr(file->text, "\n#");
    const char *name = first ? after(first, "\n#ifndef ") : NULL;
    const char *defined = name ? after(name + strspn(name, WORD), "\n#define ") : NULL;

    return !is_runtime_source(file) && defined &&
           strncmp(name, defined, strspn(name, WORD) + 1) == 0;
}

static void include(struct folding *folding, const struct embedded_file *file, bool is_conditional)
{
    if (holds(&folding->present, file->name))
        return;

    /* A public header is read too, to learn which private ones it brings. */
    struct buffer before = folding->text;
    if (file->is_public)
        folding->text = (struct buffer){.arena = before.arena};
    paste(folding, file, is_conditional);
    if (file->is_public) {
        folding->text = before;
        buffer_format(&folding->text, "#include \"%s\"\n", file->name);
    }
}

static void paste(struct folding *folding, const struct embedded_file *file, bool is_conditional)
{
    struct arena *arena = folding->text.arena;
    bool is_guarded = has_guard(file);
    int open_conditions = is_guarded ? -1 : 0;
    size_t len = 0;

    if (is_guarded && !is_conditional)
        names_add(arena, &folding->present, file->name);
    buffer_format(&folding->text, "/* ======== %s ======== */\n", file->name);
    for (const char *line = file->text; *line; line += len) {
        const struct embedded_file *included = included_file(line);
        const char *macro = is_guarded ? NULL : after(line, "#define ");

        len = strcspn(line, "\n");
        len += line[len] == '\n';
        open_conditions += (after(line, "#if") != NULL) - (after(line, "#endif") != NULL);
        if (macro)
            names_add(arena, &folding->macros, arena_copy(arena, macro, strspn(macro, WORD)));
        if (included)
            include(folding, included, is_conditional || open_conditions > 0);
        else
            buffer_add(&folding->text, line, len);
    }
}

struct slice fold_header(struct arena *arena, const struct embedded_file *header)
{
    struct folding folding = {.text = {.arena = arena}};

    paste(&folding, header, false);
    return buffer_slice(&folding.text);
}

struct slice fold_sources(struct arena *arena)
{
    struct folding folding = {.text = {.arena = arena}};

    for (const struct embedded_file *file = runtime_files; file->name; file++) {
        if (!is_runtime_source(file))
            continue;
        buffer_add_char(&folding.text, '\n');
        paste(&folding, file, false);
        for (size_t i = 0; i < folding.macros.count; i++)
            buffer_format(&folding.text, "#undef %s\n", folding.macros.items[i]);
        folding.macros = (struct names){NULL, 0};
    }
    return buffer_slice(&folding.text);
}
