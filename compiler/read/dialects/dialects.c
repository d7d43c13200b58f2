#include "read/dialects/dialects.h"

#include "read/dialects/braces/braces.h"
#include "read/dialects/humanized/humanized.h"
#include "read/dialects/personify/personify.h"
#include "read/dialects/templesser/templesser.h"
#include "read/parse/finish.h"
#include "read/parse/macros.h"
#include "read/parse/raw.h"

static const struct front_end front_ends[] = {
    [DIALECT_PERSONIFY] = {parse_personify, PFY_STYLE_ANY_CASE, "[", "]", true},
    [DIALECT_TEMPLESSER] = {parse_templesser, PFY_STYLE_COMMA | PFY_STYLE_SPACE | PFY_STYLE_PYTHON,
                            "%(", ")", false},
    [DIALECT_HUMANIZED] = {parse_humanized, PFY_STYLE_COMMA | PFY_STYLE_SPACE, "[", "]", true},
    [DIALECT_BRACES] = {parse_braces, PFY_STYLE_COMMA | PFY_STYLE_BARE_WHOLE, "{", "}", false},
};

struct tree *parse_template(struct compilation *compilation, const struct source *source)
{
    const struct front_end *front_end = &front_ends[compilation->options->dialect];
    struct tree *tree = ARENA_NEW(compilation->arena, struct tree);
    struct file *file = read_files(compilation, front_end, source);

    tree->source = source;
    tree->style = front_end->style;
    if (file) {
        tree->size = (struct tree_size){file->text_bytes, file->count.tags, file->count.parts};
        tree->body = front_end->has_calls ? finish_tree(compilation, front_end, file) : file->body;
    }
    apply_raw_keys(compilation, tree);
    link_macros(compilation, &tree->body);
    return tree;
}
