/* Finds what a struct's fields mean to each other: counts, has_ flags and oneofs. */
#include <string.h>

#include "c_types/structs/binding.h"

static struct member *member_named(const struct record *record, const char *name)
{
    return (struct member *)name_index_find(&record->by_name, name);
}

/* An unreadable field may well be one: better to refuse its list than to read past the end. */
static bool may_be_count(const struct member *member)
{
    const struct c_type *type = member->field->type;

    return type_is_integer(type) || type->kind == C_CHAR ||
           (type->kind == C_OPAQUE && !type->shape);
}

/* The field that is spelled as `name` with something before and after it, in any style. */
static struct member *member_beside(struct binding *binding, const struct member *member,
                                    const char *before, const char *after)
{
    const struct record *record = member->record;
    const char *words = arena_format(binding->arena, "%s%s%s", before,
                                     in_snake_case(binding->arena, member->field->name), after);
    const char *name = table_get(&record->by_words, slice_of(words));

    /* A table that has a size is whole, whatever constants there are. */
    if (!name && member->field->type->unsized && strcmp(before, "has_") != 0)
        return constant_as_count(binding, record, words);
    return name && !record->tagged->is_union ? member_named(record, name) : NULL;
}

static const struct member *as_helper(struct member *member)
{
    member->is_helper = true;
    return member;
}

/* A song's length or a cable's is not that of its name, and errors_count may count errors. */
static bool is_doubtful_count(struct binding *binding, const struct member *list, const char *after)
{
    const char *name = list->field->name;
    bool is_characters = list->field->type->target->kind == C_CHAR;

    if (strcmp(after, "_len") == 0 || is_plain_name(binding, name))
        return false;
    if (strcmp(after, "_length") != 0)
        return is_characters;
    return (is_characters || !name_is_plural(name)) &&
           !name_is_one_of(last_word_of(binding, name),
                           " name ssid topic key password token url uri header message msg packet"
                           " frame array list ");
}

static void find_count(struct binding *binding, struct member *list)
{
    static const struct {
        const char *before, *after;
    } styles[] = {{"", "_count"}, {"n_", ""}, {"num_", ""}, {"", "_len"}, {"", "_length"}};

    if (!type_has_items(list->field->type))
        return;

    /* Beside `char *error`, an error_count counts errors and not characters. */
    const char *name = list->field->name;
    bool is_one_thing = list->field->type->target->kind == C_CHAR && !name_is_plural(name) &&
                        !is_plain_name(binding, name);
    for (size_t i = is_one_thing ? 1 : 0; i < COUNT_OF(styles) && !list->count; i++) {
        struct member *count = member_beside(binding, list, styles[i].before, styles[i].after);
        if (count && may_be_count(count)) {
            list->count = as_helper(count);
            list->count_is_doubtful = is_doubtful_count(binding, list, styles[i].after);
        }
    }
}

static void find_flag(struct binding *binding, struct member *optional)
{
    struct member *flag = member_beside(binding, optional, "has_", "");

    if (flag && (may_be_count(flag) || flag->field->type->kind == C_BOOL))
        optional->flag = as_helper(flag);
}

/* ---- Oneofs ---- */

const char *oneof_tag(struct binding *binding, const struct record *message, const char *choice)
{
    const struct c_route *route = &message->tagged->route;

    if (route->holder || !route->name)
        return NULL;

    const char *name = arena_format(binding->arena, "%s_%s_tag", route->name, choice);
    const struct c_symbol *symbol = header_symbol(binding->header, name);
    return symbol && symbol->macro ? name : NULL;
}

static bool is_nanopb_chooser(const struct member *member)
{
    return strncmp(member->field->name, "which_", strlen("which_")) == 0 &&
           type_is_integer(member->field->type);
}

/* nanopb puts which_x beside a union x. */
static void find_named_oneof(struct binding *binding, struct member *oneof)
{
    const struct c_type *type = oneof->field->type;

    if (type->kind != C_RECORD || !type->tagged->is_union || !type->tagged->member_count)
        return;

    struct member *chooser = member_beside(binding, oneof, "which_", "");
    if (chooser && is_nanopb_chooser(chooser) &&
        oneof_tag(binding, oneof->record, type->tagged->members[0].name))
        oneof->chooser = as_helper(chooser);
}

/* protobuf-c's enum for a oneof x has M__X__NOT_SET first, and then an M__X_FIELD for each. */
static const char *case_constant(struct binding *binding, const struct member *chooser,
                                 const char *choice)
{
    const struct c_type *type = chooser->field->type;

    if (type->kind != C_ENUM || !type->tagged->member_count ||
        !name_ends_with(type->tagged->members[0].name, "__NOT_SET"))
        return NULL;

    const char *unset = type->tagged->members[0].name;
    int prefix_len = (int)(strlen(unset) - strlen("_NOT_SET"));
    const char *wanted = arena_format(binding->arena, "%.*s%s", prefix_len, unset, choice);
    const struct c_declared *const *found = name_index_find(&binding->enumerators, wanted);
    if (!found)
        found = name_index_find(&binding->enumerators,
                                arena_format(binding->arena, "%.*s%s", prefix_len, unset,
                                             in_snake_case(binding->arena, choice)));
    return found ? (*found)->name : NULL;
}

/* Both generators put the chooser of an anonymous union straight before it. */
static void find_anonymous_oneofs(struct binding *binding, struct record *record)
{
    struct member *chooser = NULL;

    for (size_t i = 0; i < record->tagged->member_count; i++) {
        struct member *member = &record->members[i];
        if (!member->field->in_union)
            chooser = member;
        if (!member->field->in_union || !chooser)
            continue;
        member->chosen_by = is_nanopb_chooser(chooser)
                                ? oneof_tag(binding, record, member->field->name)
                                : case_constant(binding, chooser, member->field->name);
        if (member->chosen_by)
            member->chooser = as_helper(chooser);
    }
}

/* ---- Structs that are text ---- */

static bool holds_characters(const struct member *member)
{
    const struct c_type *type = member->field->type;

    return type_has_items(type) && (type->target->kind == C_CHAR || type_is_byte(type->target));
}

static bool is_named_as_text(struct binding *binding, const struct c_tagged *tagged)
{
    const char *name =
        tagged->route.name && !tagged->route.holder ? tagged->route.name : tagged->tag;

    return name && name_is_one_of(last_word_of(binding, name),
                                  " str string text view slice span buf buffer bytes blob ");
}

/* The types alone would also fit a name and an age, or a song's title and length. */
static bool names_text_and_length(struct binding *binding, const struct member *text,
                                  const struct member *length)
{
    const char *length_name = in_snake_case(binding->arena, length->field->name);
    bool says_nothing = is_plain_name(binding, text->field->name) ||
                        is_named_as_text(binding, text->record->tagged);
    bool is_length =
        name_is_one_of(length_name, " len l slen ") ||
        (strcmp(length_name, "length") == 0 && strcmp(length->field->type->name, "size_t") == 0) ||
        (text->count == length && strstr(length_name, "_len"));

    if (!says_nothing)
        return is_length && text->field->type->kind == C_POINTER;
    return is_length ||
           name_is_one_of(
               length_name,
               " length size sz n count cnt used nbytes nchars bytes num amount extent ") ||
           name_ends_with(length_name, "_len") || name_ends_with(length_name, "_length") ||
           name_ends_with(length_name, "_size");
}

static void find_text(struct binding *binding, struct record *record)
{
    struct member *text = NULL;
    struct member *length = NULL;

    for (size_t i = 0; i < record->tagged->member_count; i++) {
        struct member *member = &record->members[i];
        if (name_is_one_of(member->field->name, " cap capacity alloc allocated "))
            continue;
        if (!text && holds_characters(member))
            text = member;
        else if (!length && type_is_integer(member->field->type))
            length = member;
        else
            return;
    }
    if (text && length && !text->field->in_union && names_text_and_length(binding, text, length)) {
        text->count = as_helper(length);
        record->as_text = text;
    }
}

static const struct c_declared *with_shape(struct binding *binding, const struct c_declared *field)
{
    const struct c_type *type = type_with_shape(binding, field->type);

    if (type == field->type)
        return field;

    struct c_declared *copy = ARENA_NEW(binding->arena, struct c_declared);
    *copy = *field;
    copy->type = type;
    return copy;
}

static struct record *record_new(struct binding *binding, const struct c_tagged *tagged)
{
    struct arena *arena = binding->arena;
    struct record *record = ARENA_NEW(arena, struct record);

    *record = (struct record){tagged,
                              arena_alloc(arena, tagged->member_count * sizeof(struct member)),
                              name_index_new(arena),
                              {.arena = arena},
                              .as_text = NULL};
    for (size_t i = 0; i < tagged->member_count; i++) {
        const char *name = tagged->members[i].name;
        record->members[i] =
            (struct member){.field = with_shape(binding, &tagged->members[i]), .record = record};
        name_index_add(&record->by_name, &record->members[i].field);
        *table_slot(&record->by_words, slice_of(in_snake_case(arena, name))) = (void *)name;
    }
    return record;
}

struct record *record_of(struct binding *binding, const struct c_tagged *tagged)
{
    if (binding->records[tagged->id])
        return binding->records[tagged->id];

    struct record *record = record_new(binding, tagged);
    for (size_t i = 0; i < tagged->member_count; i++) {
        find_count(binding, &record->members[i]);
        find_flag(binding, &record->members[i]);
        find_named_oneof(binding, &record->members[i]);
    }
    find_anonymous_oneofs(binding, record);
    if (!tagged->is_file_scope)
        find_text(binding, record);
    binding->records[tagged->id] = record;
    return record;
}
