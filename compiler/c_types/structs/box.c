/* Turns places into pfy_values, for the operations that take any value.
 *
 * A list or record becomes a lazy value with one pointer, its anchor. For a list that is the struct
 * which also holds its count. Callbacks never assume that an anchor is aligned, as it may lie in a
 * packed struct. Each type gets its callbacks once, so types may refer to themselves. */
#include "c_types/structs/binding.h"
#include "c_types/structs/follow.h"
#include "support/c_syntax.h"

struct box {
    const char *name;
    struct place_origin anchor;
    const struct member *member; /* of the anchor; NULL if the anchor itself is boxed */
    const struct c_guard *guard;
    bool as_form; /* it is a function that writes the member in its `form` */
};

static const char *box_name(struct binding *binding, const struct place_origin *anchor,
                            const struct member *member, bool as_form)
{
    struct uses *uses = &binding->uses;
    const void *identity = member                 ? (const void *)member
                           : anchor->type->tagged ? (const void *)anchor->type->tagged
                                                  : (const void *)anchor->type;
    /* How bytes are read may depend on the field that holds them. */
    bool is_own = anchor->type->kind == C_RECORD &&
                  !standing_for(record_of(binding, anchor->type->tagged), anchor);
    const struct member *named_by = is_own ? NULL : anchor->named_by;
    const char *key = arena_format(binding->arena, "box %d %p %p %p", as_form, identity,
                                   (const void *)binding->guard, (const void *)named_by);
    void **known = table_slot(&uses->known, slice_of(key));

    if (!*known) {
        struct box *box = ARENA_NEW(binding->arena, struct box);
        const char *name = arena_format(binding->arena, "%s_box_%zu",
                                        binding->compilation->options->name, uses->box_count + 1);
        *box = (struct box){
            name,
            {.type = anchor->type, .sample = anchor->sample, .unnamed = true, .named_by = named_by},
            member,
            binding->guard,
            as_form};
        uses->boxes =
            arena_extend(binding->arena, uses->boxes, uses->box_count, sizeof(struct box *));
        *known = uses->boxes[uses->box_count++] = box;
    }
    return ((const struct box *)*known)->name;
}

/* A box's name and its anchor: the holder of `member`, or with none the place itself. */
static const char *anchored(struct binding *binding, const struct place *place,
                            const struct member *member, bool as_form)
{
    const struct place *anchor = member ? place->origin->holder : place;
    const char *object = anchor->origin->object ? anchor->origin->object : anchor->value;
    bool is_pointed_to = object[0] == '*';

    return arena_format(binding->arena, "%s, PFY_ANCHOR(%s%s)",
                        box_name(binding, anchor->origin, member, as_form),
                        is_pointed_to ? "" : "&", object + is_pointed_to);
}

static const char *box_collection(struct binding *binding, const struct place *place)
{
    const struct member *member = place->origin->member;
    bool needs_holder = place->kind == PLACE_LIST || is_named_oneof(member);

    return arena_format(binding->arena, "pfy_lazy_%s(&%s)",
                        place->kind == PLACE_LIST ? "list" : "map",
                        anchored(binding, place, needs_holder ? member : NULL, false));
}

static const char *box_present(struct arena *arena, const struct place *place)
{
    static const char *const makers[] = {[PLACE_BOOL] = "pfy_bool",
                                         [PLACE_SIGNED] = "pfy_int",
                                         [PLACE_UNSIGNED] = "pfy_uint",
                                         [PLACE_FLOAT] = "pfy_float",
                                         [PLACE_DOUBLE] = "pfy_double"};

    switch (place->kind) {
    case PLACE_SCALAR:
        if (place->holds_text)
            return c_choice(arena, place->holds_text,
                            arena_format(arena, "PFY_BOX_TEXT(%s)", place->object),
                            box_present(arena, place_if_number(place)));
        return arena_format(arena, "PFY_BOX_NUMBER(%s, %s)", place->type_name, place->value);
    case PLACE_EITHER:
        return c_choice(arena, place->when, box_present(arena, place->first),
                        box_present(arena, place->second));
    case PLACE_ENUM:
        if (place->own_name)
            return arena_format(arena, "pfy_string(%s)", place->own_name);
        return arena_format(arena, "pfy_box_enum(%s, %s)",
                            enum_namer(place->origin->binding, place->origin->type->tagged),
                            place->value);
    case PLACE_TEXT:
        return arena_format(arena, "pfy_bytes(%s, %s)", place->value, place->length);
    case PLACE_LIST:
    case PLACE_RECORD:
        return box_collection(place->origin->binding, place);
    case PLACE_VALUE:
        return place->value;
    case PLACE_UNREADABLE:
        return "pfy_nil()";
    default:
        return arena_format(arena, "%s(%s)", makers[place->kind], place->value);
    }
}

const char *place_box(struct arena *arena, const struct place *place)
{
    const char *box = box_present(arena, place);

    if (!place->present)
        return box;
    return arena_format(arena, "(%s ? %s : pfy_nil())", place->present, box);
}

/* ---- Callbacks ---- */

static const char *box_part(struct binding *binding, const struct place *part)
{
    if (!part->form)
        return place_box(binding->arena, place_as_part(binding, part));

    const char *function = arena_format(binding->arena, "pfy_callable(%s)",
                                        anchored(binding, part, part->origin->member, true));
    return part->present
               ? arena_format(binding->arena, "(%s ? %s : pfy_nil())", part->present, function)
               : function;
}

static void write_anchor(struct buffer *out, const struct box *box)
{
    buffer_format(out,
                  "{\n    const %s_anchor *it_ = (const %s_anchor *)user_;\n\n    (void)it_;\n",
                  box->name, box->name);
}

static void write_list(struct binding *binding, const struct box *box, const struct place *list,
                       struct buffer *out)
{
    buffer_format(out, "static size_t %s_count(void *user_)\n", box->name);
    write_anchor(out, box);
    if (list->chain)
        buffer_add_text(out, "    pfy_writer *out = NULL;\n");
    buffer_format(out, "    return %s;\n}\n\n", list->length);

    buffer_format(out, "static bool %s_item(void *user_, size_t index_, pfy_value *value_)\n",
                  box->name);
    write_anchor(out, box);
    if (list->chain)
        buffer_format(out,
                      "    if (%s_count(user_) == (size_t)-1) {\n"
                      "        *value_ = pfy_failure();\n        return true;\n    }\n",
                      box->name);
    buffer_format(out,
                  "    if (index_ >= %s_count(user_))\n        return false;\n"
                  "    *value_ = %s;\n    return true;\n}\n",
                  box->name, box_part(binding, place_item(binding, list, "index_")));
}

static void write_case(struct binding *binding, const struct place *record,
                       const struct field *field, size_t index, struct buffer *out)
{
    struct entered_field entered = place_enter_field(binding, record, field);

    if (field->guard_line)
        buffer_format(out, "%s\n", field->guard_line);
    buffer_format(out, "    case %zu:\n", index);
    if (field->condition)
        buffer_format(out, "        if (!%s)\n            return NULL;\n", field->condition);
    buffer_format(out, "        if (value_)\n            *value_ = %s;\n        return \"%s\";\n",
                  box_part(binding, entered.place), field->name);
    if (field->guard_line)
        buffer_add_text(out, "#endif\n");
    place_leave_field(binding, entered);
}

/* Writes the cases of the members that are listed, or of the others. Gives the next index. */
static size_t write_cases(struct binding *binding, const struct place *place, bool listed,
                          size_t index, struct buffer *out)
{
    const struct record *record = record_of(binding, place->origin->type->tagged);
    struct field field;

    for (size_t i = 0; i < record->tagged->member_count; i++) {
        const struct member *member = &record->members[i];
        if (describe_field(binding, member, &field) && is_listed(binding, place, member) == listed)
            write_case(binding, place, &field, index++, out);
    }
    return index;
}

static void write_record(struct binding *binding, const struct box *box, const struct place *record,
                         struct buffer *out)
{
    const char *name = box->name;

    buffer_format(
        out, "static const char *%s_field(void *user_, size_t index_, pfy_value *value_)\n", name);
    write_anchor(out, box);
    buffer_add_text(out, "    (void)value_;\n    switch (index_) {\n");
    size_t listed = write_cases(binding, record, true, 0, out);
    size_t all = write_cases(binding, record, false, listed, out);
    buffer_add_text(out, "    default:\n        return NULL;\n    }\n}\n\n");

    buffer_format(out,
                  "static bool %s_find(void *user_, const char *key_, size_t len_, "
                  "pfy_value *value_)\n"
                  "{\n    return pfy_find_field(%s_field, %zu, user_, key_, len_, value_);\n}\n\n",
                  name, name, all);
    buffer_format(out,
                  "static bool %s_next(void *user_, uintptr_t *position_, pfy_entry *entry_)\n"
                  "{\n    return pfy_next_field(%s_field, %zu, user_, position_, entry_);\n}\n",
                  name, name, listed);
}

static void write_form(struct binding *binding, const struct box *box, const struct place *place,
                       struct buffer *out)
{
    const struct place *bytes = place_of_bytes(binding->arena, place, true);

    buffer_format(out,
                  "static pfy_value %s(const pfy_call *call_)\n{\n"
                  "    const %s_anchor *it_ = (const %s_anchor *)call_->user;\n"
                  "    pfy_value field_ = %s;\n"
                  "    pfy_call inner_ = {&field_, 1, NULL, call_->context, call_->out};\n\n"
                  "    return %s(&inner_);\n}\n",
                  box->name, box->name, box->name, place_box(binding->arena, bytes ? bytes : place),
                  builtin_for_form(place)->c_name);
}

static const struct place *boxed_place(struct binding *binding, const struct box *box)
{
    /* An object is never packed, and clang minds a reference to what may be. */
    if (box->anchor.type->shape)
        return place_of(binding, box->anchor,
                        arena_format(binding->arena, "*(const PFY_TYPE_OF(%s) *)(const void *)it_",
                                     box->anchor.sample));
    if (box->anchor.type->kind != C_RECORD)
        return place_of(binding, box->anchor, "*it_");

    const struct place *record = place_of_record(binding, box->anchor, "*it_");
    return box->member ? place_of_member(binding, record, box->member) : record;
}

static void write_box(struct binding *binding, const struct box *box, struct buffer *sources,
                      struct buffer *callbacks)
{
    const struct place *place = boxed_place(binding, box);
    const char *type_name = type_spelling(binding, box->anchor.type);
    bool is_list = place->kind == PLACE_LIST;

    if (!type_name || binding->header->is_cxx)
        type_name = arena_format(binding->arena, "PFY_TYPE_OF(%s)", box->anchor.sample);
    guard_open(sources, box->guard);
    buffer_format(sources, "PFY_%s_BOX(%s, %s);\n",
                  box->as_form ? "FORM"
                  : is_list    ? "LIST"
                               : "RECORD",
                  box->name, type_name);
    guard_close(sources, box->guard);

    buffer_add_char(callbacks, '\n');
    guard_open(callbacks, box->guard);
    (box->as_form ? write_form
     : is_list    ? write_list
                  : write_record)(binding, box, place, callbacks);
    guard_close(callbacks, box->guard);
}

void write_boxes(struct binding *binding, struct buffer *out)
{
    struct buffer callbacks = {.arena = binding->arena};

    for (size_t i = 0; i < binding->uses.box_count; i++) {
        binding->guard = binding->uses.boxes[i]->guard;
        write_box(binding, binding->uses.boxes[i], out, &callbacks);
    }
    binding->guard = NULL;
    buffer_add_text(out, buffer_text(&callbacks));
}
