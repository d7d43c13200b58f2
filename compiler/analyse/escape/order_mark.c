#include "analyse/escape/order_mark.h"

#include <string.h>

#include "tree/build.h"

#define MARK "\xEF\xBB\xBF"

bool take_order_mark(struct compilation *compilation, struct tree *tree)
{
    const struct options *options = compilation->options;
    struct node *first = tree->body;
    size_t len = strlen(MARK);

    /* --encoding=bytes leaves it in the text. */
    if (first && first->kind == NODE_TEXT && first->text.len >= len &&
        memcmp(first->text.data, MARK, len) == 0) {
        first->text = (struct slice){first->text.data + len, first->text.len - len};
        return true;
    }
    if (tree->source->had_mark && options->format == FORMAT_CSV && !options->bom)
        report_note(
            compilation->diagnostics, (struct span){tree->source, 0, 0},
            "--bom writes one, which Excel needs to read UTF-8; or save the template without it",
            "the template's byte-order mark is not written to the output");
    return options->bom;
}

void add_order_mark(struct arena *arena, struct tree *tree)
{
    struct node *mark = node_text(arena, (struct span){tree->source, 0, 0}, slice_of(MARK));

    mark->next = tree->body;
    tree->body = mark;
}
