/* Builds arrays and structs from their initialisers, and reads their parts. */
#include <string.h>

#include "c_types/header/value.h"

enum {
    LONGEST_PADDED = 1024 /* the zeros at the end of a longer array are left out */
};

/* An array or a struct that is being built. A struct has a part for each member. */
struct aggregate {
    struct c_reader *reader;
    const struct c_type *type;
    pfy_value *parts;
    size_t count, limit;
    bool *is_set; /* for each member; the others of a union are left out */
};

static bool take_value(const struct evaluation *evaluation, const struct c_type *type,
                       struct c_range *list, pfy_value *value);

struct c_range take_item(const struct c_reader *reader, struct c_range *list)
{
    struct c_range item = {list->at, list->at};

    while (item.end < list->end && item.end->kind != ',')
        item.end = reader->header->is_cxx ? after_term(item.end, list->end) : token_after(item.end);
    item.end = item.end < list->end ? item.end : list->end;
    list->at = item.end + (item.end < list->end);
    return item;
}

static bool is_aggregate(const struct c_type *type)
{
    return type && (type->kind == C_ARRAY || type->kind == C_RECORD);
}

static struct c_constant zero_of(struct c_reader *reader, const struct c_type *type)
{
    type = plain_type(reader, type);
    if (is_integer_type(type) || is_real_type(type))
        return constant_as(reader, integer_value(&boolean_type, 0), type);
    return (struct c_constant){type, type ? pfy_nil() : pfy_failure(), NULL};
}

/* ---- Reading parts ---- */

static bool has_member(const struct c_tagged *tagged, size_t index)
{
    return guard_holds_at(tagged->members[index].guard, tagged->guard);
}

/* The member's index, or their count if there is none. */
static size_t find_member(const struct c_tagged *tagged, const struct c_symbol *name)
{
    size_t i = 0;

    while (i < tagged->member_count &&
           (!name || tagged->members[i].name != name->name || !has_member(tagged, i)))
        i++;
    return i;
}

static pfy_value member_value(struct c_reader *reader, pfy_value record,
                              const struct c_declared *member)
{
    for (size_t i = 0; record.kind == PFY_KIND_MAP && i < record.as.map.count; i++) {
        if (record.as.map.entries[i].key == member->name)
            return record.as.map.entries[i].value;
    }
    if (!pfy_is_nil(&record))
        return pfy_failure();
    if (member->definition && has_initialiser(member->definition))
        return definition_value(reader, member->definition).value;
    return zero_of(reader, member->type).value;
}

struct c_constant constant_field(struct c_reader *reader, struct c_constant record,
                                 const struct c_symbol *name)
{
    const struct c_tagged *tagged =
        record.type && record.type->kind == C_RECORD ? record.type->tagged : NULL;
    size_t index = tagged ? find_member(tagged, name) : 0;

    if (!tagged || index == tagged->member_count)
        return unknown_of(NULL);

    const struct c_declared *member = &tagged->members[index];
    const struct c_type *type = plain_type(reader, member->type);
    return (struct c_constant){
        type, type ? member_value(reader, record.value, member) : pfy_failure(), NULL};
}

struct c_constant constant_item(struct c_reader *reader, struct c_constant array,
                                struct c_constant index)
{
    const struct c_type *type =
        leads_to_items(array.type) ? plain_type(reader, array.type->target) : NULL;
    pfy_value value = array.value;
    size_t at;
    size_t length;

    if (!type || !is_known(value) || !constant_index(index, &at))
        return unknown_of(type);
    if (value.kind == PFY_KIND_STRING && type->size == 1 && at <= value.as.string.len)
        return integer_value(type, (unsigned char)value.as.string.data[at]);
    if (array.type->kind == C_POINTER && (leads_to_items(type) || value.kind != PFY_KIND_LIST))
        return at || type->kind != C_RECORD || value.kind != PFY_KIND_MAP
                   ? unknown_of(type)
                   : (struct c_constant){type, value, NULL};
    if (value.kind == PFY_KIND_LIST && at < value.as.list.count)
        return (struct c_constant){type, value.as.list.items[at], NULL};
    return array_bound(reader, array.type, &length) && at < length ? zero_of(reader, type)
                                                                   : unknown_of(type);
}

struct c_constant constant_count(struct c_reader *reader, struct c_constant array)
{
    const struct c_type *size = integer_type(sizeof(size_t), false);

    if (array.type && array.type->kind == C_UNKNOWN && array.value.kind == PFY_KIND_STRING)
        return integer_value(size, strlen(array.value.as.string.data));
    if (!array.type || array.type->kind != C_ARRAY)
        return unknown_of(size);
    return apply_binary(
        reader, '/', size_of_constant(reader, array),
        size_of_constant(reader, unknown_of(plain_type(reader, array.type->target))));
}

/* ---- Aggregates ---- */

static void add_part(struct aggregate *whole, pfy_value part)
{
    whole->parts = arena_extend(whole->reader->arena, whole->parts, whole->count, sizeof part);
    whole->parts[whole->count++] = part;
}

static bool grow(struct aggregate *array, size_t count)
{
    pfy_value zero = zero_of(array->reader, array->type->target).value;

    if (count > array->limit ||
        (count > array->count && !value_spend(array->reader, count - array->count)))
        return false;
    while (array->count < count)
        add_part(array, zero);
    return true;
}

/* Starts from a copy of `value`, which an earlier designator may have set. */
static bool open_aggregate(struct aggregate *whole, pfy_value value)
{
    const struct c_tagged *tagged = whole->type->tagged;
    size_t count = tagged                        ? tagged->member_count
                   : value.kind == PFY_KIND_LIST ? value.as.list.count
                                                 : 0;

    if (!value_spend(whole->reader, count) || value.kind == PFY_KIND_STRING || !is_known(value))
        return false;
    whole->is_set = arena_alloc(whole->reader->arena, count + 1);
    for (size_t i = 0; i < count; i++) {
        pfy_value part = tagged ? member_value(whole->reader, value, &tagged->members[i])
                                : value.as.list.items[i];
        if (tagged && tagged->members[i].in_union) {
            whole->is_set[i] = is_known(part) && value.kind == PFY_KIND_MAP;
            part = is_known(part) ? part : pfy_nil();
        }
        add_part(whole, part);
    }
    whole->limit = tagged ? count : SIZE_MAX;
    if (tagged)
        return tagged->is_complete && !tagged->has_constructor && !tagged->unread_base;
    return !whole->type->bound || array_bound(whole->reader, whole->type, &whole->limit);
}

static pfy_value close_array(struct aggregate *array)
{
    if (array->limit <= LONGEST_PADDED)
        grow(array, array->limit);
    return pfy_list(array->parts, array->count);
}

static pfy_value close_record(const struct aggregate *whole)
{
    const struct c_tagged *tagged = whole->type->tagged;
    pfy_entry *entries = arena_alloc(whole->reader->arena, (whole->count + 1) * sizeof *entries);
    size_t count = 0;
    for (size_t i = 0; i < whole->count; i++) {
        const struct c_declared *member = &tagged->members[i];
        if (has_member(tagged, i) && (!member->in_union || whole->is_set[i]))
            entries[count++] = (pfy_entry){member->name, strlen(member->name), whole->parts[i]};
    }
    return pfy_map(entries, count);
}

static bool starts_designator(struct c_range list)
{
    const struct c_token *at = list.at;

    return at < list.end &&
           (at->kind == '.' || (at->kind == '[' && at->extent > 1 && token_after(at)->kind != '(' &&
                                token_after(at)->kind != '{'));
}

/* Takes .name, [index] or [first ... last], and any = after it. */
static bool take_designator(const struct evaluation *evaluation, const struct aggregate *whole,
                            struct c_range *list, size_t *first, size_t *last)
{
    const struct c_token *at = list->at;

    if ((at->kind == '.') != (whole->type->kind == C_RECORD) || at + 2 >= list->end)
        return false;
    list->at = at->kind == '.' ? at + 2 : token_after(at);
    list->at += list->at->kind == '=';
    if (at->kind == '.') {
        *first = *last = find_member(whole->type->tagged, at[1].symbol);
        return true;
    }

    struct c_range inside = token_inside(at);
    const struct c_token *dots = find_term(inside, TOKEN_ELLIPSIS);
    if (!constant_index(evaluate_range(evaluation, (struct c_range){inside.at, dots}), first))
        return false;
    *last = *first;
    return dots == inside.end ||
           constant_index(evaluate_range(evaluation, (struct c_range){dots + 1, inside.end}), last);
}

/* The next part from `index` on that takes a value by its position. */
static size_t next_position(const struct aggregate *whole, size_t index)
{
    const struct c_tagged *tagged = whole->type->tagged;
    const struct c_tagged *in_union = tagged && index ? tagged->members[index - 1].in_union : NULL;

    while (
        tagged && index < whole->limit &&
        (!has_member(tagged, index) || (in_union && tagged->members[index].in_union == in_union)))
        index++;
    return index;
}

static pfy_value cut_to_width(const struct c_declared *member, pfy_value value)
{
    if (!member->bit_width || !pfy_is_integer(&value))
        return value;

    uint64_t sign = UINT64_C(1) << (member->bit_width - 1);
    uint64_t kept = value.as.natural & (sign | (sign - 1));
    return member->type->kind == C_SIGNED     ? pfy_int((int64_t)((kept ^ sign) - sign))
           : member->type->kind == C_UNSIGNED ? pfy_uint(kept)
                                              : value;
}

static bool take_part(const struct evaluation *evaluation, struct aggregate *whole,
                      struct c_range *list, size_t first, size_t last)
{
    const struct c_tagged *tagged = whole->type->tagged;

    if (first > last || last >= whole->limit || (!tagged && !grow(whole, last + 1)) ||
        !value_spend(whole->reader, last - first))
        return false;

    pfy_value *part = &whole->parts[first];
    if (!take_value(evaluation, tagged ? tagged->members[first].type : whole->type->target, list,
                    part))
        return false;
    if (tagged) {
        *part = cut_to_width(&tagged->members[first], *part);
        whole->is_set[first] = true;
    }
    while (first < last)
        whole->parts[++first] = *part;
    return true;
}

/* Without braces of its own, it takes only as much of the list as it has room for. */
static bool take_parts(const struct evaluation *evaluation, const struct c_type *type,
                       struct c_range *list, bool has_braces, pfy_value *value)
{
    struct aggregate whole = {evaluation->reader, type, .parts = NULL};
    const struct c_token *start = list->at;

    if (!open_aggregate(&whole, has_braces ? pfy_nil() : *value))
        return false;
    for (size_t last = SIZE_MAX; list->at < list->end;) {
        size_t first = last = next_position(&whole, last + 1);
        bool is_designated = starts_designator(*list);
        if (!has_braces && list->at > start && (is_designated || first >= whole.limit))
            break;
        if ((is_designated && !take_designator(evaluation, &whole, list, &first, &last)) ||
            !take_part(evaluation, &whole, list, first, last))
            return false;
    }
    *value = type->tagged ? close_record(&whole) : close_array(&whole);
    return true;
}

/* ---- Values ---- */

static bool is_bracketed(struct c_range range, int kind)
{
    return range.at < range.end && range.at->kind == kind && range.at->extent &&
           token_after(range.at) == range.end;
}

static pfy_value from_expression(struct c_reader *reader, const struct c_type *type,
                                 struct c_constant given)
{
    struct aggregate bytes = {reader, type, .limit = SIZE_MAX};
    pfy_value value = constant_as(reader, given, type).value;

    if (type->kind != C_ARRAY || value.kind != PFY_KIND_STRING)
        return value;

    const struct c_type *item = plain_type(reader, type->target);
    if (!is_integer_type(item) || (type->bound && !array_bound(reader, type, &bytes.limit)))
        return pfy_failure();
    if (item->kind == C_CHAR)
        return value.as.string.len <= bytes.limit ? value : pfy_failure();
    for (size_t i = 0; i <= value.as.string.len && i < bytes.limit; i++)
        add_part(&bytes, integer_value(item, (unsigned char)value.as.string.data[i]).value);
    return close_array(&bytes);
}

static pfy_value address_from(const struct evaluation *evaluation, struct c_range list)
{
    struct buffer text = {.arena = evaluation->reader->arena};
    size_t octet;

    for (int i = 0; i < 4; i++) {
        if (!constant_index(evaluate_range(evaluation, take_item(evaluation->reader, &list)),
                            &octet))
            return pfy_failure();
        buffer_format(&text, "%s%zu", i ? "." : "", octet % 256);
    }
    return list.at == list.end ? pfy_bytes(text.data, text.len) : pfy_failure();
}

static pfy_value from_list(const struct evaluation *evaluation, const struct c_type *type,
                           struct c_range list)
{
    struct c_range rest = list;
    struct c_range first = take_item(evaluation->reader, &rest);
    bool is_alone = rest.at == rest.end;
    pfy_value value = pfy_nil();

    if (type_is_called(type, "IPAddress") && list.at < list.end)
        return address_from(evaluation, list);
    if (!is_aggregate(type)) {
        if (list.at == list.end)
            return zero_of(evaluation->reader, type).value;
        return is_alone && take_value(evaluation, type, &first, &value) ? value : pfy_failure();
    }
    if (is_alone && type_is_called(type, "array") && is_bracketed(first, '{')) {
        list = token_inside(first.at);
    } else if (is_alone && !is_bracketed(first, '{')) { /* perhaps a string or a copy */
        struct c_constant given = evaluate_range(evaluation, first);
        value = is_aggregate(given.type) ? from_expression(evaluation->reader, type, given)
                                         : pfy_failure();
        if (is_known(value))
            return value;
    }
    return take_parts(evaluation, type, &list, true, &value) ? value : pfy_failure();
}

/* Takes the type's own name from before a list, as in std::array<int, 2>{1, 2}. */
static struct c_range without_type(const struct c_type *type, struct c_range item)
{
    const struct c_token *at = item.at;

    while (at + 2 < item.end && at->symbol && at[1].kind == TOKEN_SCOPE)
        at += 2;
    if (at < item.end && at->symbol && type_is_called(type, at->symbol->name))
        return (struct c_range){after_term(at, item.end), item.end};
    return item;
}

static bool cannot_be_printed(const struct c_type *type)
{
    return type->kind == C_OPAQUE ||
           (type->kind == C_POINTER &&
            (type->target->kind == C_FUNCTION || type->target->kind == C_VOID));
}

static bool take_plain_value(const struct evaluation *evaluation, const struct c_type *type,
                             struct c_range *list, pfy_value *value)
{
    struct c_reader *reader = evaluation->reader;
    struct c_range rest = *list;

    if (starts_designator(*list))
        return is_aggregate(type) && take_parts(evaluation, type, list, false, value);

    struct c_range item = without_type(type, take_item(reader, &rest));
    if (cannot_be_printed(type)) {
        *value = pfy_nil();
    } else if (is_bracketed(item, '{') ||
               (is_bracketed(item, '(') && type_is_called(type, "IPAddress"))) {
        *value = from_list(evaluation, type, token_inside(item.at));
    } else {
        struct c_constant given = evaluate_range(evaluation, item);
        pfy_value converted = from_expression(reader, type, given);
        bool is_whole = is_known(converted) ||
                        (given.type && given.type->tagged && given.type->tagged == type->tagged);
        if (is_aggregate(type) && !is_whole) /* its braces are left out */
            return given.type && (type->bound || type->tagged) &&
                   take_parts(evaluation, type, list, false, value);
        *value = converted;
    }
    *list = rest;
    return true;
}

static bool is_empty_optional(struct c_range item)
{
    return (is_bracketed(item, '{') && item.at->extent == 1) ||
           token_is_word(item.end - 1, "nullopt");
}

/* Gives false if it is unclear how much of the list the value takes. */
static bool take_value(const struct evaluation *evaluation, const struct c_type *type,
                       struct c_range *list, pfy_value *value)
{
    if (type->parameters && type->parameters->type && type_is_called(type, "optional")) {
        struct c_range rest = *list;
        if (is_empty_optional(take_item(evaluation->reader, &rest))) {
            *list = rest;
            *value = pfy_nil();
            return true;
        }
        type = type->parameters->type;
    }
    type = plain_type(evaluation->reader, type);
    if (!type || list->at >= list->end || !value_descend(evaluation->reader))
        return false;

    bool is_taken = take_plain_value(evaluation, type, list, value);
    evaluation->reader->depth--;
    return is_taken;
}

struct c_constant initialised(const struct evaluation *outer, const struct c_type *type,
                              struct c_range range)
{
    struct c_constant constant = {plain_type(outer->reader, type), pfy_nil(), NULL};

    if (type_is_called(type, "auto"))
        return evaluate_range(outer, is_bracketed(range, '{') ? token_inside(range.at) : range);
    if (is_bracketed(range, '(') && range.at->extent == 1)
        return zero_of(outer->reader, type);
    /* An expression gives all of the value, and never just its first part. */
    if (is_aggregate(constant.type) && !is_bracketed(without_type(constant.type, range), '{'))
        constant.value =
            from_expression(outer->reader, constant.type, evaluate_range(outer, range));
    else if (!constant.type || !take_value(outer, type, &range, &constant.value))
        constant.value = pfy_failure();
    return constant;
}
