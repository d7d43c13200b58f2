#include "cli/depfile.h"

#include <string.h>

#include "support/table.h"

#define CONTINUED " \\\n  "

#ifdef _WIN32
#define QUOTED " #" /* a colon follows a drive, where every reader expects it bare */
#else
#define QUOTED " #:"
#endif

/* No quoting gets these past every version of Make, so a wildcard stands in. Ninja cannot read
 * them in any form: it finds no such file, and always builds again. */
#define UNQUOTABLE ";|\t\r\n"

static const char *spell_path(struct arena *arena, const char *path, const char *unquotable)
{
    struct buffer out = {.arena = arena};
    size_t backslashes = 0;

    for (const char *at = path; *at; at++) {
        /* Backslashes are doubled only where they could be taken for quoting. */
        for (size_t i = 0; strchr(QUOTED, *at) && i <= backslashes; i++)
            buffer_add_char(&out, '\\');
        if (*at == '$')
            buffer_add_char(&out, '$');
        buffer_add_char(&out, (char)(strchr(unquotable, *at) ? '?' : *at));
        backslashes = *at == '\\' ? backslashes + 1 : 0;
    }
    return buffer_text(&out);
}

struct slice depfile_text(const struct compilation *compilation, const char *source_path,
                          const char *header_path)
{
    struct arena *arena = compilation->arena;
    struct buffer rule = {.arena = arena};
    struct buffer empty_rules = {.arena = arena};
    struct table listed = {.arena = arena};

    buffer_format(&rule, "%s %s:", spell_path(arena, source_path, UNQUOTABLE),
                  spell_path(arena, header_path, UNQUOTABLE));
    for (size_t i = 0; i < compilation->files_read.count; i++) {
        const char *path = compilation->files_read.items[i];
        void **seen = table_slot(&listed, slice_of(path));
        if (*seen)
            continue;
        *seen = &listed;

        /* Make takes a first prerequisite with = for an assignment. Ninja can read that sign,
         * so it is replaced only where Make gains by it. */
        bool may_assign = i == 0 && !strchr(source_path, '=');
        path = spell_path(arena, path, may_assign ? UNQUOTABLE "=" : UNQUOTABLE);
        buffer_format(&rule, CONTINUED "%s", path);
        /* With a rule of its own, a file that is deleted later does not stop Make. */
        buffer_format(&empty_rules, "%s:\n", path);
    }
    buffer_format(&rule, "\n\n%s", buffer_text(&empty_rules));
    return buffer_slice(&rule);
}

bool is_own_depfile(const char *text)
{
    const char *empty_rules = strstr(text, "\n\n");
    if (!empty_rules)
        return false;
    empty_rules += 2;

    const char *at = text + strcspn(text, "\n");
    if (at - text >= 2 && at[-1] == '\\')
        at -= 2;
    if (at == text || at[-1] != ':')
        return false;

    /* The rule names just the files that have empty rules, in their order. */
    for (const char *line = empty_rules; *line;) {
        size_t len = strcspn(line, "\n");
        if (len < 2 || strncmp(line + len - 1, ":\n", 2) != 0 ||
            strncmp(at, CONTINUED, strlen(CONTINUED)) != 0 ||
            strncmp(at + strlen(CONTINUED), line, len - 1) != 0)
            return false;
        at += strlen(CONTINUED) + len - 1;
        line += len + 1;
    }
    return at + 2 == empty_rules;
}
