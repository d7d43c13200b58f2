/* Structs and arrays that are printed whole, as the writes that a person would have spelled out. */
#include <string.h>

#include "write/emit/typed/typed.h"

/* A struct that is being written, or with no `record` the tag itself. */
struct nesting {
    const struct nesting *outer;
    const struct place *record;
    const struct escaper *escaper;
};

/* The text at the two ends of a value, which a loop joins to the comma between its items. */
struct ends {
    struct slice opening, closing;
};

static void emit_json(struct emitter *emitter, const struct place *place,
                      const struct nesting *nesting);

/* A type that contains itself is written through its box from there on. */
static bool may_write(struct emitter *emitter, const struct place *place,
                      const struct nesting *nesting)
{
    if (place->kind != PLACE_RECORD)
        return place->kind <= PLACE_LIST;
    for (; nesting->record; nesting = nesting->outer) {
        if (place_same_record(place, nesting->record))
            return false;
    }

    struct fields fields = place_fields(emitter->binding, place);
    return (!fields.count || fields.first_certain < fields.count) &&
           may_spell_out(emitter, fields.count);
}

static struct slice key_text(struct emitter *emitter, const char *before, const struct field *field,
                             const struct escaper *escaper)
{
    pfy_value name = pfy_string(field->name);
    struct slice key = literal_text(emitter->arena, emitter->tree->style, escaper, &name);

    if (pfy_key_needs_brackets(escaper->runtime, field->name, strlen(field->name)))
        return slice_of(C_TEXT(emitter, "%s[%.*s]:", before, (int)key.len, key.data));
    return slice_of(C_TEXT(emitter, "%s%.*s:", before, (int)key.len, key.data));
}

static struct ends ends_of(struct emitter *emitter, const struct place *place,
                           const struct escaper *escaper)
{
    if (place->kind != PLACE_RECORD)
        return place->kind == PLACE_LIST ? (struct ends){slice_of("["), slice_of("]")}
                                         : (struct ends){slice_of(""), slice_of("")};

    struct fields fields = place_fields(emitter->binding, place);
    bool has_first = fields.count && fields.first_certain == 0;
    return (struct ends){has_first ? key_text(emitter, "{", fields.items, escaper) : slice_of("{"),
                         slice_of("}")};
}

/* A comma goes with the field that may be absent, so that no flag is needed. */
static void emit_member(struct emitter *emitter, const struct field_walk *walk, size_t index,
                        const struct place *place)
{
    const struct nesting *nesting = walk->user;
    size_t first = walk->fields.first_certain;

    if (index || first)
        emit_text(emitter, key_text(emitter, index > first ? "," : "", &walk->fields.items[index],
                                    nesting->escaper));
    emit_json(emitter, place, nesting);
    if (index < first)
        emit_text(emitter, slice_of(","));
}

static void emit_inside(struct emitter *emitter, const struct place *place,
                        const struct nesting *nesting);

static void emit_array(struct emitter *emitter, const struct place *list,
                       const struct nesting *nesting)
{
    const struct place *any =
        place_as_part(emitter->binding, place_item(emitter->binding, list, "0"));
    bool has_ends = !any->present && !any->form && may_write(emitter, any, nesting);
    struct ends ends = has_ends ? ends_of(emitter, any, nesting->escaper)
                                : (struct ends){slice_of(""), slice_of("")};
    struct array_loop loop = begin_array_loop(emitter, list, ends.opening);

    if (has_ends)
        emit_inside(emitter, place_as_part(emitter->binding, loop.item), nesting);
    else
        emit_json(emitter, loop.item, nesting);
    loop.only_prints_item = any->kind < PLACE_LIST && !any->form;
    end_array_loop(emitter, &loop,
                   slice_of(C_TEXT(emitter, "%.*s,%.*s", (int)ends.closing.len, ends.closing.data,
                                   (int)ends.opening.len, ends.opening.data)),
                   ends.closing);
}

static void emit_inside(struct emitter *emitter, const struct place *place,
                        const struct nesting *nesting)
{
    struct nesting inner = {nesting, place, nesting->escaper};

    if (place->kind == PLACE_RECORD)
        emit_fields(
            emitter, place,
            &(struct field_walk){place_fields(emitter->binding, place), emit_member, &inner});
    else if (place->kind == PLACE_LIST)
        emit_array(emitter, place, nesting);
    else
        emit_place(emitter, place, nesting->escaper);
}

static void emit_present_json(struct emitter *emitter, const struct place *place,
                              const struct nesting *nesting)
{
    if (place->form) {
        emit_present(emitter, place, nesting->escaper);
        return;
    }
    if (!may_write(emitter, place, nesting)) {
        emit_any_value(emitter, operand_of_place(emitter, place), nesting->escaper,
                       place->kind == PLACE_VALUE ? "null" : NULL);
        return;
    }

    struct ends ends = ends_of(emitter, place, nesting->escaper);
    emit_text(emitter, ends.opening);
    emit_inside(emitter, place, nesting);
    emit_text(emitter, ends.closing);
}

static void emit_json(struct emitter *emitter, const struct place *place,
                      const struct nesting *nesting)
{
    struct chain chain = {0};

    place = place_as_part(emitter->binding, place);
    if (open_branch(&emitter->code, &chain,
                    place->kind == PLACE_UNREADABLE ? "false" : place->present))
        emit_present_json(emitter, place_present_if(emitter->arena, place, NULL), nesting);
    if (open_branch(&emitter->code, &chain, NULL))
        emit_text(emitter, slice_of("null"));
    close_chain(&emitter->code, &chain);
}

void emit_present(struct emitter *emitter, const struct place *place, const struct escaper *escaper)
{
    if (place->kind < PLACE_LIST && !place->form) {
        emit_place(emitter, place, escaper);
        return;
    }

    struct plan plan = new_plan(emitter, place_present_if(emitter->arena, place, NULL));
    bool has_form = place->form && plan_form(emitter, &plan);
    if (!has_form && escaper && escaper->runtime->write_json)
        emit_present_json(emitter, plan.subject, &(struct nesting){.escaper = escaper});
    else if (has_form || plan_items(&plan))
        print_planned(emitter, &plan, escaper);
    else
        emit_any_value(emitter, (struct operand){.place = plan.subject}, escaper, NULL);
}
