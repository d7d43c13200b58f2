/* Compiles and previews Personify templates in a given format. */
#ifndef TESTS_ESCAPING_RENDERING_H
#define TESTS_ESCAPING_RENDERING_H

#include "tree/tree.h"

struct analysis {
    const struct tree *tree;
    size_t errors;
    const char *messages;
};

struct analysis analyse(struct arena *arena, enum format format, const char *template_text);

/* These end the program if the template has an error, or the render fails. */
struct slice render(struct arena *arena, struct analysis analysis, pfy_value context);

/* The text is the template's S. */
struct slice render_text(struct arena *arena, struct analysis analysis, struct slice text);

#endif
