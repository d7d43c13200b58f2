#include "cli/depfile.h"

#include <string.h>

#include "support/table.h"

#define CONTINUED " \\\n  "

static void add_path(struct buffer *out, const char *path)
{
    for (const char *at = path; *at; at++) {
        if (*at == ' ' || *at == '#')
            buffer_add_char(out, '\\');
        else if (*at == '$')
            buffer_add_char(out, '$');
        buffer_add_char(out, *at);
    }
}

struct slice depfile_text(const struct compilation *compilation, const char *source_path,
                          const char *header_path)
{
    struct buffer rule = {.arena = compilation->arena};
    struct buffer empty_rules = {.arena = compilation->arena};
    struct table listed = {.arena = compilation->arena};

    add_path(&rule, source_path);
    buffer_add_char(&rule, ' ');
    add_path(&rule, header_path);
    buffer_add_char(&rule, ':');
    for (size_t i = 0; i < compilation->files_read.count; i++) {
        const char *path = compilation->files_read.items[i];
        void **seen = table_slot(&listed, slice_of(path));
        if (*seen)
            continue;
        *seen = &listed;

        buffer_add_text(&rule, CONTINUED);
        add_path(&rule, path);
        /* With a rule of its own, a file that is deleted later does not stop Make. */
        add_path(&empty_rules, path);
        buffer_add_text(&empty_rules, ":\n");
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
