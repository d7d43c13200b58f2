/* Applies --count=[STRUCT.]LIST=COUNT. */
#include <string.h>

#include "c_types/structs/binding.h"

struct count_option {
    const char *text;
    const char *holder, *list, *count; /* `holder` may be NULL */
};

/* How near an option has come to fitting any struct. Each step is further than the one before. */
enum fit {
    FIT_NO_STRUCT,
    FIT_NO_LIST,
    FIT_LIST_IS_NO_ARRAY,
    FIT_NO_COUNT,
    FIT_COUNT_IS_NO_INTEGER,
    FIT_FULL
};

struct search {
    enum fit fit;
    struct suggestion list, count;
};

static struct count_option split_option(struct arena *arena, const char *text)
{
    char *name = arena_copy(arena, text, strcspn(text, "="));
    const char *rest = text + strlen(name);
    char *dot = strrchr(name, '.');

    if (dot)
        *dot = '\0';
    return (struct count_option){text, dot ? name : NULL, dot ? dot + 1 : name,
                                 *rest ? rest + 1 : rest};
}

/* By its tag or any typedef name, or by its field's name if it has neither. */
static bool is_called(struct binding *binding, const struct c_tagged *tagged, const char *name)
{
    const struct c_symbol *symbol = header_symbol(binding->header, name);

    if (symbol && symbol->type_definition && symbol->type_definition->type->tagged == tagged)
        return true;

    const char *own = tagged->tag ? tagged->tag : tagged->route.name;
    return own &&
           strcmp(in_lower_case(binding->arena, own), in_lower_case(binding->arena, name)) == 0;
}

static void offer_fields(const struct c_tagged *tagged, struct suggestion *suggestion)
{
    for (size_t i = 0; i < tagged->member_count; i++)
        suggestion_offer(suggestion, tagged->members[i].name);
}

static void set_count(struct record *record, const char *list_name, struct member *count)
{
    for (size_t i = 0; i < record->tagged->member_count; i++) {
        struct member *list = &record->members[i];
        if (list->field->name != list_name || !type_has_items(list->field->type))
            continue;
        if (list->count)
            record->members[list->count - record->members].is_helper = false;
        list->count = count;
    }
    count->is_helper = true;
}

static enum fit apply_to(struct record *record, const struct count_option *option,
                         struct search *search)
{
    const struct member *list = name_index_find(&record->by_name, option->list);
    struct member *count = (struct member *)name_index_find(&record->by_name, option->count);

    if (!list) {
        offer_fields(record->tagged, &search->list);
        return FIT_NO_LIST;
    }
    if (!type_has_items(list->field->type))
        return FIT_LIST_IS_NO_ARRAY;
    if (!count) {
        offer_fields(record->tagged, &search->count);
        return FIT_NO_COUNT;
    }
    if (!type_is_integer(count->field->type) && count->field->type->kind != C_CHAR)
        return FIT_COUNT_IS_NO_INTEGER;
    set_count(record, list->field->name, count);
    return FIT_FULL;
}

static void report_misfit(struct binding *binding, const struct count_option *option,
                          const struct search *search)
{
    static const char *const causes[] = {"the headers define no struct", "there is no field",
                                         "there is no array or pointer", "the list has no field",
                                         "a count must be an integer, unlike"};
    const char *names[] = {option->holder ? option->holder : "", option->list, option->list,
                           option->count, option->count};
    const char *near = search->fit == FIT_NO_LIST    ? search->list.best
                       : search->fit == FIT_NO_COUNT ? search->count.best
                                                     : NULL;

    report_error(binding->compilation->diagnostics, NO_SPAN,
                 near ? arena_format(binding->arena, "did you mean '%s'?", near) : NULL,
                 "--count=%s: %s '%s'%s", option->text, causes[search->fit], names[search->fit],
                 search->fit == FIT_NO_COUNT ? " beside it" : "");
}

static bool apply_count(struct binding *binding, const struct count_option *option)
{
    struct search search = {.list.typed = option->list, .count.typed = option->count};

    for (size_t i = 0; i < binding->header->tagged_count; i++) {
        const struct c_tagged *tagged = binding->header->tagged[i];
        if (strcmp(tagged->keyword, "enum") == 0 ||
            (option->holder && !is_called(binding, tagged, option->holder)))
            continue;

        enum fit fit = apply_to(record_of(binding, tagged), option, &search);
        search.fit = fit > search.fit ? fit : search.fit;
    }
    if (search.fit != FIT_FULL)
        report_misfit(binding, option, &search);
    return search.fit == FIT_FULL;
}

bool apply_counts(struct binding *binding)
{
    const struct names *counts = &binding->compilation->options->counts;
    bool all_fit = true;

    /* Options that name their struct come last, and so override those that do not. */
    for (int naming = 0; naming <= 1; naming++) {
        for (size_t i = 0; i < counts->count; i++) {
            struct count_option option = split_option(binding->arena, counts->items[i]);
            if ((option.holder != NULL) == naming && !apply_count(binding, &option))
                all_fit = false;
        }
    }
    return all_fit;
}
