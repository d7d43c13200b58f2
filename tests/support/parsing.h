/* Parses a text, for the tests of the front ends. */
#ifndef PFY_TESTS_PARSING_H
#define PFY_TESTS_PARSING_H

#include <string.h>

#include "read/dialects/dialects.h"
#include "support/cmocka_all.h"

/* All zeros is ready. Set `options` before `parse_text`, and end with `parsing_free`. */
struct parsing {
    struct arena arena;
    struct options options;
    struct diagnostics diagnostics;
    const struct tree *tree;
};

static inline void parse_text(struct parsing *parsing, const char *path, struct slice text)
{
    struct compilation compilation = {.arena = &parsing->arena,
                                      .diagnostics = &parsing->diagnostics,
                                      .options = &parsing->options};

    parsing->diagnostics = (struct diagnostics){.text = {.arena = &parsing->arena}};
    parsing->tree = parse_template(&compilation, source_new(&parsing->arena, path, text));
}

static inline void parsing_free(struct parsing *parsing)
{
    arena_free(&parsing->arena);
}

/* `part` is some of what is printed, or NULL. */
static inline void assert_messages(const struct parsing *parsing, size_t errors, size_t warnings,
                                   const char *part)
{
    const struct diagnostics *diagnostics = &parsing->diagnostics;
    const char *printed = buffer_text(&diagnostics->text);

    if (diagnostics->errors != errors || diagnostics->warnings != warnings ||
        (part && !strstr(printed, part))) {
        fail_msg("for %.200s\nexpected %zu errors, %zu warnings and \"%s\", but got:\n%s",
                 parsing->tree->source->text, errors, warnings, part ? part : "", printed);
    }
}

#endif
