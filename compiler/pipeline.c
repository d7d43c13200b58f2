#include "pipeline.h"

#include "bind/bind.h"
#include "escape/escape.h"
#include "optimise/optimise.h"
#include "parse/parse.h"

struct tree *analyse_template(struct compilation *compilation, const struct source *source)
{
    struct tree *tree = parse_template(compilation, source);

    bind_names(compilation, tree);
    /* Before fields are bound, because only the place shows that a[MAX] in a script is no key. */
    choose_escapes(compilation, tree);
    return tree;
}

void prepare_for_c(struct compilation *compilation, struct tree *tree)
{
    if (compilation->options->struct_name)
        bind_fields(compilation, tree);
    if (compilation->diagnostics->errors == 0)
        optimise(compilation->arena, tree);
}
