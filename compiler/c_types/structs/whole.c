/* What there is in a struct or a list that is printed whole or looped over. */
#include "c_types/structs/binding.h"

/* A typedef that pfyc does not know may be an incomplete type, unless it is a list's item. */
static bool points_to_unknown(const struct member *member)
{
    const struct c_type *type =
        has_extent(member) ? member->field->type->target : member->field->type;

    if (type_leaf(type)->kind != C_UNKNOWN || type_leaf(type)->shape)
        return false;
    while (type_leads_on(type) && type->kind != C_POINTER)
        type = type->target;
    return type->kind == C_POINTER;
}

static bool can_be_read(struct binding *binding, const struct member *member)
{
    return !member_problem(binding, member, true) && !points_to_unknown(member);
}

bool is_listed(struct binding *binding, const struct place *record, const struct member *member)
{
    const struct member *named = name_index_find(&member->record->by_name, member->field->name);
    const struct c_type *type = member->field->type;

    if (named->is_helper || !can_be_read(binding, member))
        return false;
    if (!member->field->in_union || member->chooser || is_named_oneof(record->origin->member))
        return true;

    /* Nothing says which member of a plain union is in use, so its pointers are not followed. */
    while (type->kind == C_ARRAY)
        type = type->target;
    return type->kind != C_POINTER && type->kind != C_VALUE && !type->shape &&
           !(type->kind == C_RECORD && type->tagged->has_pointers);
}

static const struct c_guard *own_guard(const struct member *member)
{
    return member->field->guard == member->record->tagged->guard ? NULL : member->field->guard;
}

/* C headers that built before must go on building, so there a field may still be left out. In C++
 * one that cannot be read fails an assertion. */
static const char *readable_when(struct binding *binding, const struct member *member)
{
    const struct c_type *type = member->field->type;
    const char *sample = member_sample(binding, member);

    if (type_leaf(type)->kind != C_UNKNOWN || member->field->is_bit_field ||
        binding->header->is_cxx)
        return NULL;
    for (; type_has_items(type); type = type->target)
        sample = inner_expression(binding, type, sample, "0");
    if (!type_is_open(binding, type))
        return arena_format(binding->arena, "PFY_IS_NUMBER(%s)", sample);
    return arena_format(binding->arena, "(PFY_HOLDS_NUMBER(%s) || PFY_HOLDS_CLASS(%s))", sample,
                        sample);
}

bool describe_field(struct binding *binding, const struct member *member, struct field *field)
{
    const struct c_declared *declared = member->field;
    struct buffer guard = {.arena = binding->arena};

    if (!can_be_read(binding, member))
        return false;
    guard_open(&guard, own_guard(member));

    const char *condition = readable_when(binding, member);
    *field = (struct field){
        declared->name, guard.len ? arena_copy(binding->arena, guard.data, guard.len - 1) : NULL,
        condition, !guard.len && !condition, member};
    return true;
}

struct fields place_fields(struct binding *binding, const struct place *record)
{
    const struct record *all = record_of(binding, record->origin->type->tagged);
    struct field *items = arena_alloc(binding->arena, all->tagged->member_count * sizeof *items);
    struct fields fields = {.items = items, .are_certain = true};

    for (size_t i = 0; i < all->tagged->member_count; i++) {
        struct field *field = &items[fields.count];
        if (!is_listed(binding, record, &all->members[i]))
            continue;
        describe_field(binding, &all->members[i], field);
        fields.first_certain += fields.first_certain == fields.count && !field->is_certain;
        fields.are_certain &= field->is_certain;
        fields.count++;
    }
    return fields;
}

const struct place *as_unnamed(struct binding *binding, const struct place *record)
{
    struct place_origin origin = *record->origin;

    origin.unnamed = true;
    return place_of_record(binding, origin, record->value);
}

struct entered_field place_enter_field(struct binding *binding, const struct place *record,
                                       const struct field *field)
{
    const struct c_guard *outer = binding->guard;

    binding->guard = own_guard(field->member) ? own_guard(field->member) : outer;
    return (struct entered_field){
        place_of_member(binding, as_unnamed(binding, record), field->member), outer};
}

void place_leave_field(struct binding *binding, struct entered_field entered)
{
    binding->guard = entered.outer;
}

bool place_field_is_uncertain(struct binding *binding, const struct place *record, const char *key)
{
    const struct member *member =
        name_index_find(&record_of(binding, record->origin->type->tagged)->by_name, key);
    struct field field;

    return member && (!is_listed(binding, record, member) ||
                      !describe_field(binding, member, &field) || !field.is_certain);
}

bool place_has_plain_items(const struct place *list)
{
    while (list->kind == PLACE_LIST && list->origin) {
        list = place_item(list->origin->binding, list, "0");
        if (list->form)
            return false;
    }
    return list->kind <= PLACE_LIST;
}

bool place_same_record(const struct place *first, const struct place *second)
{
    return first->origin->type->tagged == second->origin->type->tagged;
}
