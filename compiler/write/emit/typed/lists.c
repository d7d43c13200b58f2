/* JOIN, AND, OR and lists that are printed whole: items as text, with something between them. */
#include "write/emit/typed/typed.h"

enum {
    JOINT_COUNT = PFY_AFTER_SECOND_OF_TWO + 1
};

static const struct place *item_of(struct emitter *emitter, const struct place *list)
{
    return place_as_text(emitter->binding, place_item(emitter->binding, list, "0"));
}

static const struct place *innermost_item(struct emitter *emitter, const struct place *place)
{
    while (place->kind == PLACE_LIST)
        place = item_of(emitter, place);
    return place;
}

/* What the template's language writes between the items of a list. */
static struct slice own_separator(const struct emitter *emitter)
{
    unsigned style = emitter->tree->style;

    return slice_of(!(style & PFY_STYLE_COMMA) ? "" : style & PFY_STYLE_SPACE ? ", " : ",");
}

static void emit_items(struct emitter *emitter, const struct place *list, struct operand separator,
                       const struct escaper *escaper);

static void emit_item(struct emitter *emitter, const struct place *item,
                      const struct escaper *escaper)
{
    struct chain chain = {0};
    struct slice between = own_separator(emitter);
    pfy_value separator = pfy_bytes(between.data, between.len);

    open_branch(&emitter->code, &chain, item->present);
    if (item->kind == PLACE_LIST)
        emit_items(emitter, item, (struct operand){.literal = &separator}, escaper);
    else
        emit_place(emitter, item, escaper);
    if (emitter->tree->style & PFY_STYLE_PYTHON && open_branch(&emitter->code, &chain, NULL))
        emit_text(emitter, slice_of("None"));
    close_chain(&emitter->code, &chain);
}

static struct slice text_of_literal(struct emitter *emitter, const pfy_value *literal)
{
    return literal_text(emitter->arena, emitter->tree->style, NULL, literal);
}

static void emit_items(struct emitter *emitter, const struct place *list, struct operand separator,
                       const struct escaper *escaper)
{
    struct slice none = slice_of("");
    struct array_loop loop = begin_array_loop(emitter, list, none);

    if (separator.place) {
        open_if(&emitter->code, loop.index);
        emit_item(emitter, separator.place, escaper);
        close_block(&emitter->code, "}");
    }
    emit_item(emitter, place_as_text(emitter->binding, loop.item), escaper);
    loop.only_prints_item = !separator.place;
    end_array_loop(emitter, &loop,
                   separator.place ? none
                                   : escaped_text(emitter->arena, escaper,
                                                  text_of_literal(emitter, separator.literal)),
                   none);
}

/* Any item may be empty, so whatever is written may come first. */
static void plan_anywhere(struct plan *plan, const char *raw, struct slice own)
{
    plan->started = false;
    plan_raw(plan, raw);
    plan->started = false;
    plan_own(plan, own);
}

/* A built-in escapes even integers and bools, which are safe as they are. */
static void plan_item(struct emitter *emitter, struct plan *plan, const struct place *place)
{
    enum place_kind kind = innermost_item(emitter, place)->kind;
    bool is_integer = kind == PLACE_SIGNED || kind == PLACE_UNSIGNED;

    plan->writes_data |= !is_integer;
    plan_anywhere(plan,
                  kind == PLACE_UNSIGNED                       ? DIGITS
                  : kind == PLACE_SIGNED || kind == PLACE_ENUM ? DIGITS "-"
                  : kind == PLACE_BOOL || kind == PLACE_SCALAR ? DIGITS "-truefals"
                                                               : "",
                  own_separator(emitter));
}

static void write_items(struct emitter *emitter, const struct plan *plan,
                        const struct escaper *escaper)
{
    emit_item(emitter, place_present_if(emitter->arena, plan->subject, NULL), escaper);
}

bool plan_items(struct plan *plan)
{
    plan->write = write_items;
    plan->writes_data = true;
    return has_text(plan->subject);
}

/* ---- JOIN ---- */

static void write_joined(struct emitter *emitter, const struct plan *plan,
                         const struct escaper *escaper)
{
    emit_items(emitter, plan->subject, prefer_text(emitter, plan->args[1]), escaper);
}

bool plan_join(struct emitter *emitter, struct plan *plan)
{
    const struct place *list = plan->subject;

    if (plan->count != 2 || list->kind != PLACE_LIST || !has_text(list) || plan->args[1].value)
        return false;

    struct operand separator = prefer_text(emitter, plan->args[1]);
    struct slice between =
        separator.place ? slice_of("") : text_of_literal(emitter, separator.literal);
    if (separator.place && separator.place->kind > PLACE_TEXT)
        return false;
    if (separator.place)
        plan_item(emitter, plan, separator.place);
    plan_item(emitter, plan, list);
    plan_anywhere(plan, "", between);
    /* With nothing between them, two items may hold the halves of one character. */
    plan->needs_filter = !between.len && innermost_item(emitter, list)->kind == PLACE_TEXT &&
                         emitter->options->format != FORMAT_HTML;
    plan->write = write_joined;
    return true;
}

/* ---- AND and OR ---- */

struct listing {
    pfy_words words;
    const char *count, *index;
    const struct escaper *escaper;
};

static void emit_joint(struct emitter *emitter, const struct listing *listing,
                       const char *condition)
{
    open_if(&emitter->code, condition);
    emit_word(emitter, listing->words, JOINT_COUNT,
              C_TEXT(emitter, "pfy_joint(%s, %s)", listing->index, listing->count),
              listing->escaper);
    close_block(&emitter->code, "}");
}

/* Counts the items that are not nil or, once there is an `index`, writes them. */
static void list_items(struct emitter *emitter, const struct listing *listing,
                       const struct place *place)
{
    struct chain chain = {0};

    open_branch(&emitter->code, &chain, place->present);
    if (place->kind == PLACE_LIST) {
        struct array_loop loop = begin_array_loop(emitter, place, slice_of(""));
        list_items(emitter, listing, place_as_text(emitter->binding, loop.item));
        end_array_loop(emitter, &loop, slice_of(""), slice_of(""));
    } else if (listing->index) {
        emit_joint(emitter, listing, listing->index);
        emit_place(emitter, place, listing->escaper);
        add_line(&emitter->code, "%s++;", listing->index);
    } else {
        add_line(&emitter->code, "%s++;", listing->count);
    }
    close_chain(&emitter->code, &chain);
}

static pfy_words words_of(const struct plan *plan)
{
    return plan->call->native->run == pfy_builtin_and ? PFY_WORDS_AND : PFY_WORDS_OR;
}

static const struct place *listed(struct emitter *emitter, const struct plan *plan, size_t index)
{
    return index ? as_place(emitter, plan->args[index]) : plan->subject;
}

static void write_listing(struct emitter *emitter, const struct plan *plan,
                          const struct escaper *escaper)
{
    struct listing listing = {words_of(plan), declare(&emitter->code, "size_t", "total", "0"), NULL,
                              escaper};

    for (size_t i = 0; i < plan->count; i++)
        list_items(emitter, &listing, listed(emitter, plan, i));
    listing.index = declare(&emitter->code, "size_t", "listed", "0");
    for (size_t i = 0; i < plan->count; i++)
        list_items(emitter, &listing, listed(emitter, plan, i));
    emit_joint(emitter, &listing, C_TEXT(emitter, "%s > 1", listing.count));
}

bool plan_listing(struct emitter *emitter, struct plan *plan)
{
    for (size_t i = 0; i < plan->count; i++) {
        const struct place *place = listed(emitter, plan, i);
        if (!place || !has_text(place))
            return false;
        plan_item(emitter, plan, place);
    }
    for (size_t i = 0; i < JOINT_COUNT; i++)
        plan_anywhere(plan, "", locale_word(emitter, words_of(plan), i));
    plan->write = write_listing;
    return true;
}
