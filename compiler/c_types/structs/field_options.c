/* Applies --field=[STRUCT.]NAME=KIND and --count=[STRUCT.]LIST=COUNT. */
#include <string.h>

#include "c_types/structs/binding.h"
#include "c_types/structs/review.h"

static const struct {
    const char *word, *needs;
} kinds[] = {
    [KIND_TEXT] = {"text", "characters or bytes"},
    [KIND_LIST] = {"list", "an array, a pointer with a count, or a C++ container"},
    [KIND_HEX] = {"hex", "an array of bytes, or a pointer to them with a count"},
    [KIND_MAC] = {"mac", "an array of bytes, or a pointer to them with a count"},
    [KIND_IP] = {"ip", "4 or 16 bytes, or an integer of 32 bits"},
    [KIND_HIDDEN] = {"hidden", NULL},
    [KIND_OPTIONAL] = {"optional", "a C++ optional or smart pointer"},
    [KIND_LINKED] = {"linked",
                     "a pointer to a struct with one evident link (linked:NEXT names one)"},
    [KIND_TERMINATED] = {"terminated", "an array of pointers, or a pointer to them"}};

struct field_option {
    const char *flag, *text;
    const char *holder, *name, *value; /* `holder` may be NULL */
    enum field_kind kind;              /* KIND_UNSTATED for --count */
    const char *link;                  /* of linked:LINK, or NULL */
};

/* How near an option has come to fitting any struct. Each step is further than the one before. */
enum fit {
    FIT_NO_STRUCT,
    FIT_NO_FIELD,
    FIT_WRONG_TYPE,
    FIT_NO_COUNT,
    FIT_COUNT_IS_NO_INTEGER,
    FIT_FULL
};

struct search {
    enum fit fit;
    struct suggestion field, count;
};

const char *field_kind_word(enum field_kind kind)
{
    return kinds[kind].word;
}

static struct field_option split_option(struct arena *arena, const char *flag, const char *text)
{
    char *name = arena_copy(arena, text, strcspn(text, "="));
    const char *rest = text + strlen(name);
    char *dot = strrchr(name, '.');

    if (dot)
        *dot = '\0';
    return (struct field_option){
        flag,          text, dot ? name : NULL, dot ? dot + 1 : name, *rest ? rest + 1 : rest,
        KIND_UNSTATED, NULL};
}

/* By its tag or any typedef name, or by its field's name if it has neither. */
static bool is_itself_called(struct binding *binding, const struct c_tagged *tagged,
                             const char *name)
{
    const struct c_symbol *symbol = header_symbol(binding->header, name);

    if (symbol && symbol->type_definition && symbol->type_definition->type->tagged == tagged)
        return true;
    if (tagged->qualified && strcmp(tagged->qualified, name) == 0)
        return true;

    const char *own = tagged->tag ? tagged->tag : tagged->route.name;
    return own &&
           strcmp(in_lower_case(binding->arena, own), in_lower_case(binding->arena, name)) == 0;
}

/* What is said of a class holds in those that are derived from it. */
static bool is_called(struct binding *binding, const struct c_tagged *tagged, const char *name)
{
    for (size_t i = 0; tagged->base_count && i < binding->header->tagged_count; i++) {
        const struct c_tagged *base = binding->header->tagged[i];
        if (tagged_derives_from(tagged, base) && is_itself_called(binding, base, name))
            return true;
    }
    return is_itself_called(binding, tagged, name);
}

static void offer_fields(const struct c_tagged *tagged, struct suggestion *suggestion)
{
    for (size_t i = 0; i < tagged->member_count; i++)
        suggestion_offer(suggestion, tagged->members[i].name);
}

/* ---- Counts ---- */

/* `count` may be NULL. A field that no longer counts anything is an ordinary one again. */
static void set_count(struct record *record, struct member *list, struct member *count)
{
    const struct member *former = list->count;
    bool is_needed = false;

    list->count = count;
    list->count_is_doubtful = false;
    if (count)
        count->is_helper = true;
    else if (record->as_text == list)
        record->as_text = NULL;
    for (size_t i = 0; former && i < record->tagged->member_count; i++)
        is_needed |= record->members[i].count == former;
    if (former && !is_needed)
        ((struct member *)former)->is_helper = false;
}

static enum fit state_count(struct binding *binding, struct record *record, struct member *list,
                            const struct field_option *option, struct search *search)
{
    struct member *count = (struct member *)name_index_find(&record->by_name, option->value);

    if (!type_has_items(list->field->type))
        return FIT_WRONG_TYPE;
    if (!count)
        count = constant_as_count(binding, record, option->value);
    if (!count && *option->value) {
        offer_fields(record->tagged, &search->count);
        return FIT_NO_COUNT;
    }
    if (count && !type_is_integer(count->field->type) && count->field->type->kind != C_CHAR)
        return FIT_COUNT_IS_NO_INTEGER;
    set_count(record, list, count);
    list->count_is_stated = true;
    return FIT_FULL;
}

/* ---- Kinds ---- */

static bool may_have_32_bits(const struct c_type *type)
{
    return type_is_integer(type) && (type->size == 4 || !type->size) &&
           !strstr(type->name, "short") && !strstr(type->name, "long long");
}

/* A kind reaches through arrays, pointers and structs of one field, to the bytes inside. */
static bool kind_fits(struct binding *binding, enum field_kind kind, const struct member *member)
{
    const struct c_type *type = member->field->type;
    bool has_end = member->count != NULL;

    if (kind == KIND_HIDDEN)
        return true;
    for (unsigned depth = 0; depth < MAX_C_NESTING; depth++) {
        if (type->kind == C_RECORD) {
            member = sole_member(record_of(binding, type->tagged));
            if (!member)
                return false;
            type = member->field->type;
            has_end = member->count != NULL;
            continue;
        }
        if (type->shape == SHAPE_OPTIONAL || type->shape == SHAPE_ATOMIC) {
            type = type->target;
            continue;
        }
        if (!type->target || type->kind == C_FUNCTION)
            return kind == KIND_IP && !member->field->is_bit_field &&
                   (may_have_32_bits(type) || type->shape == SHAPE_ADDRESS);

        bool is_sized = has_end || type->shape || (type->kind == C_ARRAY && !type->unsized);
        if (kind == KIND_IP && type_holds_octets(type) && !has_end && type->length)
            return type->length == 4 || type->length == 16;
        if (type_holds_octets(type) || kind == KIND_LIST)
            return is_sized || kind == KIND_TEXT;
        type = type->target;
        has_end = false;
    }
    return false;
}

static enum fit state_end(struct binding *binding, struct record *record, struct member *list,
                          const struct field_option *option)
{
    const struct c_type *type = list->field->type;

    if (option->kind == KIND_TERMINATED) {
        if (!type_has_items(type) || type->target->kind != C_POINTER)
            return FIT_WRONG_TYPE;
        list->ends_in_null = true;
    } else {
        if (type->kind == C_POINTER)
            list->link = find_link(binding, type->target, option->link);
        if (!list->link.pointer)
            return FIT_WRONG_TYPE;
        ((struct member *)(list->link.within ? list->link.within : list->link.pointer))->is_helper =
            true;
    }
    if (!list->count_is_stated || list->link.pointer)
        set_count(record, list, NULL);
    return FIT_FULL;
}

static bool state_shape(struct binding *binding, struct member *member, enum c_shape shape)
{
    const struct c_type *type = type_with_stated_shape(binding, member->field->type, shape);

    if (type) {
        struct c_declared *field = ARENA_NEW(binding->arena, struct c_declared);
        *field = *member->field;
        field->type = type;
        member->field = field;
    }
    return type != NULL;
}

static enum fit state_kind(struct binding *binding, struct record *record, struct member *member,
                           const struct field_option *option)
{
    enum field_kind kind = option->kind;

    if (kind == KIND_OPTIONAL)
        return state_shape(binding, member, SHAPE_OPTIONAL) ? FIT_FULL : FIT_WRONG_TYPE;
    if (kind > KIND_OPTIONAL)
        return state_end(binding, record, member, option);
    if (!kind_fits(binding, kind, member) &&
        !(kind == KIND_LIST && state_shape(binding, member, SHAPE_LIST)))
        return FIT_WRONG_TYPE;
    member->kind = kind;
    if (kind == KIND_TEXT && type_holds_octets(member->field->type) && !member->count_is_stated)
        set_count(record, member, NULL);
    if (kind == KIND_HIDDEN && record->as_text == member)
        record->as_text = NULL;
    return FIT_FULL;
}

static bool read_kind(struct binding *binding, struct field_option *option)
{
    if (strncmp(option->value, "linked:", strlen("linked:")) == 0) {
        option->kind = KIND_LINKED;
        option->link = option->value + strlen("linked:");
    }
    for (size_t kind = KIND_TEXT; kind < COUNT_OF(kinds); kind++) {
        if (strcmp(in_lower_case(binding->arena, option->value), kinds[kind].word) == 0)
            option->kind = (enum field_kind)kind;
    }
    if (!option->kind)
        report_error(binding->compilation->diagnostics, NO_SPAN,
                     "write NAME=KIND, where KIND is text, list, hex, mac, ip, linked, terminated, "
                     "optional, hidden or call",
                     "--field=%s: there is no kind '%s'", option->text, option->value);
    return option->kind != KIND_UNSTATED;
}

/* Says that a key is meant to call a function, where the template has no way to say so. */
static bool state_call(struct binding *binding, const struct field_option *option)
{
    const struct c_function *function =
        option->holder ? NULL
                       : binding_function(binding, in_lower_case(binding->arena, option->name));

    if (function)
        review_is_first(binding, function->name, "bare");
    else
        report_error(binding->compilation->diagnostics, NO_SPAN,
                     "write the name of a function alone",
                     "--field=%s: no header declares that function", option->text);
    return function != NULL;
}

/* ---- Both ---- */

static void apply_to(struct binding *binding, struct record *record,
                     const struct field_option *option, struct search *search)
{
    const struct member *named = name_index_find(&record->by_name, option->name);

    if (search->fit < FIT_NO_FIELD)
        search->fit = FIT_NO_FIELD;
    if (!named)
        offer_fields(record->tagged, &search->field);

    /* Branches of an #if may each have a field of that name. */
    for (size_t i = 0; named && i < record->tagged->member_count; i++) {
        struct member *member = &record->members[i];
        if (member->field->name != named->field->name)
            continue;

        enum fit fit = option->kind ? state_kind(binding, record, member, option)
                                    : state_count(binding, record, member, option, search);
        search->fit = fit > search->fit ? fit : search->fit;
    }
}

static void report_misfit(struct binding *binding, const struct field_option *option,
                          const struct search *search)
{
    static const char *const causes[] = {"the headers define no struct", "there is no field",
                                         "there is no array or pointer", "the list has no field",
                                         "a count must be an integer, unlike"};
    const char *names[] = {option->holder ? option->holder : "", option->name, option->name,
                           option->value, option->value};
    const char *near = search->fit == FIT_NO_FIELD   ? search->field.best
                       : search->fit == FIT_NO_COUNT ? search->count.best
                                                     : NULL;
    const char *cause = causes[search->fit];

    if (option->kind && search->fit == FIT_WRONG_TYPE)
        cause = arena_format(binding->arena, "%s needs %s, unlike", kinds[option->kind].word,
                             kinds[option->kind].needs);
    report_error(binding->compilation->diagnostics, NO_SPAN,
                 near ? arena_format(binding->arena, "did you mean '%s'?", near) : NULL,
                 "--%s=%s: %s '%s'%s", option->flag, option->text, cause, names[search->fit],
                 search->fit == FIT_NO_COUNT ? " beside it" : "");
}

static bool apply_option(struct binding *binding, struct field_option *option)
{
    struct search search = {.field.typed = option->name, .count.typed = option->value};
    bool is_kind = strcmp(option->flag, "field") == 0;

    if (is_kind && strcmp(in_lower_case(binding->arena, option->value), "call") == 0)
        return state_call(binding, option);
    if (is_kind && !read_kind(binding, option))
        return false;
    for (size_t i = 0; i < binding->header->tagged_count; i++) {
        const struct c_tagged *tagged = binding->header->tagged[i];
        if (strcmp(tagged->keyword, "enum") != 0 &&
            (!option->holder || is_called(binding, tagged, option->holder)))
            apply_to(binding, record_of(binding, tagged), option, &search);
    }
    if (search.fit != FIT_FULL)
        report_misfit(binding, option, &search);
    return search.fit == FIT_FULL;
}

static bool apply_all(struct binding *binding, const char *flag, const struct names *texts)
{
    bool all_fit = true;

    /* Options that name their struct come last, and so override those that do not. */
    for (int naming = 0; naming <= 1; naming++) {
        for (size_t i = 0; i < texts->count; i++) {
            struct field_option option = split_option(binding->arena, flag, texts->items[i]);
            if ((option.holder != NULL) == naming && !apply_option(binding, &option))
                all_fit = false;
        }
    }
    return all_fit;
}

bool apply_field_options(struct binding *binding)
{
    const struct options *options = binding->compilation->options;
    bool counts_fit = apply_all(binding, "count", &options->counts);

    return apply_all(binding, "field", &options->fields) && counts_fit;
}
