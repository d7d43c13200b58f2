#include "pipeline.h"

#include "analyse/bind/bind.h"
#include "analyse/escape/escape.h"
#include "analyse/escape/order_mark.h"
#include "analyse/optimise/optimise.h"
#include "c_types/fields/fields.h"
#include "read/dialects/dialects.h"

struct tree *analyse_template(struct compilation *compilation, const struct source *source)
{
    struct tree *tree = parse_template(compilation, source);
    bool has_mark = take_order_mark(compilation, tree);

    bind_names(compilation, tree);
    bind_numerals(compilation->arena, tree);
    /* Before fields are bound, because only the place shows that a[MAX] in a script is no key. */
    choose_escapes(compilation, tree);
    report_slips(compilation, tree);
    doubt_lookalikes(compilation, tree);
    if (has_mark)
        add_order_mark(compilation->arena, tree);
    return tree;
}

void prepare_for_c(struct compilation *compilation, struct tree *tree)
{
    if (compilation->options->struct_name)
        bind_fields(compilation, tree);
    else
        report_doubts_without_data(compilation, tree);
    if (compilation->diagnostics->errors == 0)
        optimise(compilation->arena, tree);
}
