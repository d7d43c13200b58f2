/* Prints a list or map whole in a pulled render. The recursion of pfy_print.c and
 * pfy_json_value.c becomes steps here, each of which writes at most one piece. */
#include "../core/pfy_internal.h"

enum phase {
    FETCH,
    BRACKET,
    KEY,
    COLON,
    ITEM
};

static bool is_json(const pfy_pull_tree *tree)
{
    return tree->escaper && tree->escaper->write_json;
}

static bool key_has_brackets(const pfy_pull_tree *tree)
{
    return pfy_key_needs_brackets(tree->escaper, tree->key.as.string.data, tree->key.as.string.len);
}

static void open_collection(pfy_writer *out, pfy_pull_tree *tree, const pfy_value *collection)
{
    if (tree->depth == PFY_PULL_DEPTH) {
        pfy_fail(out, PFY_ERR_DEPTH);
        return;
    }
    pfy_iterate(&tree->open[tree->depth++], collection);
    if (is_json(tree))
        pfy_write_text(out, pfy_is_map(collection) ? PFY_FLASH("{") : PFY_FLASH("["), 1);
    else if (tree->depth == 1 && tree->escaper)
        pfy_write_flash_string(out, tree->escaper->open);
}

static void close_collection(pfy_writer *out, pfy_pull_tree *tree)
{
    tree->depth--;
    if (is_json(tree))
        pfy_write_text(
            out, pfy_is_map(&tree->open[tree->depth].collection) ? PFY_FLASH("}") : PFY_FLASH("]"),
            1);
    else if (tree->depth == 0 && tree->escaper)
        pfy_write_flash_string(out, tree->escaper->close);
}

static void fetch(pfy_writer *out, pfy_pull_tree *tree)
{
    pfy_iterator *iterator = &tree->open[tree->depth - 1];
    pfy_entry entry;

    if (!pfy_advance(out, iterator, &entry)) {
        close_collection(out, tree);
        return;
    }
    tree->item = entry.value;
    tree->phase = ITEM;
    if (pfy_is_map(&iterator->collection)) {
        tree->key = pfy_bytes(entry.key_len ? entry.key : "", entry.key_len);
        tree->phase = key_has_brackets(tree) ? BRACKET : KEY;
    }
    if (iterator->index > 1 && is_json(tree))
        pfy_write_text(out, PFY_FLASH(","), 1);
    else if (iterator->index > 1)
        pfy_write_separator(out, tree->escaper);
    if (tree->phase == KEY)
        pfy_announce_key(out, tree->escaper, entry.key_len);
}

static void write_item(pfy_pull *pull, pfy_pull_tree *tree)
{
    pfy_writer *out = &pull->out;
    /* Released text may still wait to be read, as nothing else runs until it has been. */
    char *mark = pfy_scratch_mark(out);
    const pfy_value *item = pfy_evaluate(out, &tree->item, &tree->item);

    if (is_json(tree) ? pfy_is_collection(item) : pfy_is_list(item)) {
        open_collection(out, tree, item);
    } else if (is_json(tree)) {
        tree->escaper->write_json(out, tree->escaper, item);
    } else if (tree->escaper && item->kind == PFY_KIND_STRING) {
        pfy_frame frame = {NULL, NULL, item->as.string.data, item->as.string.len, NULL};
        pull->write_frame(pull, tree->escaper, &frame);
    } else {
        pfy_write_unframed(out, tree->escaper, item);
    }
    pfy_scratch_release(out, mark);
}

static void resume(pfy_pull *pull)
{
    pfy_pull_tree *tree = pull->tree;
    pfy_writer *out = &pull->out;

    while (tree->depth && !pfy_paused(out)) {
        if (tree->phase == FETCH) {
            fetch(out, tree);
        } else if (tree->phase == BRACKET) {
            tree->phase = KEY;
            pfy_write_text(out, PFY_FLASH("["), 1);
        } else if (tree->phase == KEY) {
            tree->phase = COLON;
            tree->escaper->write_json(out, tree->escaper, &tree->key);
        } else if (tree->phase == COLON) {
            tree->phase = ITEM;
            pfy_write_flash_string(out, key_has_brackets(tree) ? PFY_FLASH("]:") : PFY_FLASH(":"));
        } else {
            tree->phase = FETCH;
            write_item(pull, tree);
        }
    }
}

static void start(pfy_pull *pull, const pfy_escaper *escaper, const pfy_value *collection)
{
    pull->tree->escaper = escaper;
    pull->tree->phase = FETCH;
    open_collection(&pull->out, pull->tree, collection);
    resume(pull);
}

void pfy_pull_add_tree(pfy_pull *pull, pfy_pull_tree *tree)
{
    tree->start = start;
    tree->resume = resume;
    tree->depth = 0;
    pull->tree = tree;
}
