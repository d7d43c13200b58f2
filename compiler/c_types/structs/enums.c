/* Enumerators and their names. Their values are left to the C compiler. */
#include <string.h>

#include "c_types/structs/binding.h"
#include "support/c_syntax.h"

enum {
    MOST_TESTED_NAMES = 8
};

/* Those of a private enum can be named only through a public field of it. */
static bool has_usable_enumerators(const struct c_tagged *tagged)
{
    return strcmp(tagged->keyword, "enum") == 0 && tagged->member_count &&
           (!tagged->inner || tagged->members->qualified || tagged->route.name);
}

void index_enumerators(struct binding *binding)
{
    const struct c_header *header = binding->header;

    binding->enumerators = name_index_new(binding->arena);
    for (size_t i = 0; i < header->tagged_count; i++) {
        const struct c_tagged *tagged = header->tagged[i];
        if (!has_usable_enumerators(tagged))
            continue;

        const struct c_declared **entries =
            arena_alloc(binding->arena, tagged->member_count * sizeof(struct c_declared *));
        for (size_t j = 0; j < tagged->member_count; j++) {
            entries[j] = &tagged->members[j];
            name_index_add(&binding->enumerators, &entries[j]);
        }
    }
}

/* In C++ an enumerator belongs to the struct in which it is declared. */
static const char *enumerator_value(struct binding *binding, const struct c_declared *enumerator)
{
    const struct c_tagged *an_enum = enumerator->type->tagged;
    const struct c_tagged *scope = enumerator->qualified                   ? NULL
                                   : an_enum->inner && an_enum->route.name ? an_enum
                                                                           : an_enum->scope;
    const char *sample = scope ? tagged_sample(binding, scope) : NULL;

    if (!sample)
        return constant_spelling(binding, enumerator, "const long ", " = ");
    return arena_format(binding->arena, "PFY_SCOPED(%s, %s)", sample, enumerator->name);
}

static const struct place *enumerator_place(struct binding *binding,
                                            const struct c_declared *enumerator)
{
    struct place *place =
        place_only_if(binding, NULL,
                      place_of(binding, (struct place_origin){.type = enumerator->type},
                               enumerator_value(binding, enumerator)));

    place->enumerator = enumerator->name;
    return place;
}

const struct place *place_enumerator(struct binding *binding, const char *name)
{
    const struct c_declared *const *found = name_index_find(&binding->enumerators, name);

    return found ? enumerator_place(binding, *found) : NULL;
}

static const struct c_declared *enumerator_within(struct binding *binding,
                                                  const struct c_tagged *tagged, const char *name)
{
    if (!tagged->inner || !has_usable_enumerators(tagged))
        return NULL;
    return find_named(binding, tagged->members, tagged->member_count, name);
}

const struct place *place_enumerator_like(struct binding *binding, const struct place *an_enum,
                                          const char *name)
{
    const struct c_declared *found =
        an_enum ? enumerator_within(binding, an_enum->origin->type->tagged, name) : NULL;

    return found ? enumerator_place(binding, found) : NULL;
}

const struct place *place_enumerator_in(struct binding *binding, const char *enum_name,
                                        const char *name)
{
    const struct c_declared *best = NULL;

    for (size_t i = 0; binding->header->is_cxx && i < binding->header->tagged_count; i++) {
        const struct c_tagged *tagged = binding->header->tagged[i];
        const struct c_declared *found = enumerator_within(binding, tagged, name);
        if (found && (!best || header_distance(found) < header_distance(best)) &&
            strcmp(in_lower_case(binding->arena, tagged_label(tagged)),
                   in_lower_case(binding->arena, enum_name)) == 0)
            best = found;
    }
    return best ? enumerator_place(binding, best) : NULL;
}

const char *enumerator_rivals(struct binding *binding, const char *name)
{
    const struct c_declared *const *found = name_index_find(&binding->enumerators, name);

    for (size_t i = 0; found && i < binding->header->tagged_count; i++) {
        const struct c_tagged *own = (*found)->type->tagged;
        const struct c_tagged *tagged = binding->header->tagged[i];
        const struct c_declared *other = enumerator_within(binding, tagged, name);
        if (other && tagged != own && header_distance(other) == header_distance(*found) &&
            other->home != (*found)->home)
            return arena_format(binding->arena, "%s::%s or %s::%s", tagged_label(own),
                                (*found)->name, tagged_label(tagged), other->name);
    }
    return NULL;
}

bool place_is_scoped(const struct place *an_enum)
{
    return an_enum->origin->type->tagged->is_scoped;
}

bool place_same_enum(const struct place *first, const struct place *second)
{
    return first->kind == PLACE_ENUM && second->kind == PLACE_ENUM &&
           first->origin->type->tagged == second->origin->type->tagged;
}

void place_offer_enumerators(const struct place *an_enum, struct suggestion *suggestion)
{
    const struct c_tagged *tagged = an_enum->origin->type->tagged;

    for (size_t i = 0; i < tagged->member_count; i++)
        suggestion_offer(suggestion, tagged->members[i].name);
}

bool place_has_enumerator(const struct place *an_enum, struct slice name)
{
    const struct c_tagged *tagged = an_enum->origin->type->tagged;

    for (size_t i = 0; i < tagged->member_count; i++) {
        if (slice_equal(slice_of(tagged->members[i].name), name))
            return true;
    }
    return false;
}

/* A function, as the enumerator may be deprecated, or be missing from some builds. */
static void write_test(struct binding *binding, const struct c_tagged *an_enum, struct slice wanted,
                       const char *name)
{
    struct buffer *out = &binding->uses.enum_names;

    guard_open(out, binding->guard);
    buffer_format(out, "PFY_MAYBE_UNUSED static bool %s(long number_)\n{\n", name);
    for (size_t i = 0; i < an_enum->member_count; i++) {
        const struct c_declared *enumerator = &an_enum->members[i];
        const struct c_guard *guard =
            enumerator->guard == an_enum->guard ? NULL : enumerator->guard;
        if (!slice_equal(slice_of(enumerator->name), wanted))
            continue;
        guard_open(out, guard);
        buffer_format(out, "    if (number_ == (long)%s)\n        return true;\n",
                      enumerator_value(binding, enumerator));
        guard_close(out, guard);
    }
    buffer_add_text(out, "    (void)number_;\n    return false;\n}\n");
    guard_close(out, binding->guard);
    buffer_add_char(out, '\n');
}

const char *place_enum_is(struct binding *binding, const struct place *an_enum, struct slice name)
{
    const struct c_tagged *tagged = an_enum->origin->type->tagged;
    struct slice key =
        slice_of(arena_format(binding->arena, "is %zu %p %zu %.*s", tagged->id,
                              (const void *)binding->guard, name.len, (int)name.len, name.data));
    char *test = table_get(&binding->uses.known, key);

    if (!test) {
        test = arena_format(binding->arena, "%s_enum_is_%zu", binding->compilation->options->name,
                            ++binding->uses.enum_count);
        *table_slot(&binding->uses.known, key) = test;
        write_test(binding, tagged, name, test);
    }
    return arena_format(binding->arena, "%s(%s)", test, an_enum->value);
}

size_t place_longest_name(const struct place *an_enum)
{
    const struct c_tagged *tagged = an_enum->origin->type->tagged;
    size_t longest = 0;

    for (size_t i = 0; i < tagged->member_count; i++) {
        size_t len = strlen(tagged->members[i].name);
        longest = len > longest ? len : longest;
    }
    return longest;
}

struct slice place_all_names(struct arena *arena, const struct place *an_enum)
{
    const struct c_tagged *tagged = an_enum->origin->type->tagged;
    struct buffer names = {.arena = arena};

    for (size_t i = 0; i < tagged->member_count; i++)
        buffer_add_text(&names, tagged->members[i].name);
    return buffer_slice(&names);
}

/* Tests in a row, as a switch would not allow two names for one value. The first name wins. A few
 * are all tested, from the last, which takes no branches; many can become a table. */
static void write_namer(struct binding *binding, const struct c_tagged *an_enum, const char *name,
                        const char *macro)
{
    struct buffer *out = &binding->uses.enum_names;
    size_t count = an_enum->member_count;
    bool tests_all = count <= MOST_TESTED_NAMES;

    guard_open(out, binding->guard);
    buffer_format(out, "PFY_MAYBE_UNUSED static const char *%s(long number_)\n{\n", name);
    if (tests_all)
        buffer_add_text(out, "    const char *name_ = NULL;\n\n");
    for (size_t i = 0; i < count; i++) {
        const struct c_declared *enumerator = &an_enum->members[tests_all ? count - 1 - i : i];
        const struct c_guard *guard =
            enumerator->guard == an_enum->guard ? NULL : enumerator->guard;
        guard_open(out, guard);
        buffer_format(out,
                      tests_all ? "    name_ = pfy_pick(number_ == (long)%s, %s, name_);\n"
                                : "    if (number_ == (long)%s)\n        return %s;\n",
                      enumerator_value(binding, enumerator),
                      c_name_constant(binding->arena, macro, slice_of(enumerator->name)));
        guard_close(out, guard);
    }
    buffer_format(out, "    (void)number_;\n    return %s;\n}\n", tests_all ? "name_" : "NULL");
    guard_close(out, binding->guard);
    buffer_add_char(out, '\n');
}

static const char *namer_with(struct binding *binding, const struct c_tagged *an_enum,
                              const char *macro)
{
    const char *key = arena_format(binding->arena, "enum %zu %p %s", an_enum->id,
                                   (const void *)binding->guard, macro);
    char *name = table_get(&binding->uses.known, slice_of(key));

    if (!name) {
        name = arena_format(binding->arena, "%s_enum_name_%zu", binding->compilation->options->name,
                            ++binding->uses.enum_count);
        *table_slot(&binding->uses.known, slice_of(key)) = name;
        write_namer(binding, an_enum, name, macro);
    }
    return name;
}

const char *enum_namer(struct binding *binding, const struct c_tagged *an_enum)
{
    return namer_with(binding, an_enum, "PFY_NAME");
}

const char *place_enum_name(struct binding *binding, const struct place *an_enum, bool in_flash)
{
    if (an_enum->own_name)
        return an_enum->own_name;
    return arena_format(binding->arena, "%s(%s)",
                        namer_with(binding, an_enum->origin->type->tagged,
                                   in_flash ? "PFY_FLASH_NAME" : "PFY_NAME"),
                        an_enum->value);
}

/* ---- All enumerators, as a list ---- */

size_t place_enum_id(const struct place *an_enum)
{
    return an_enum->origin->type->tagged->id;
}

static void write_table(struct binding *binding, const struct c_tagged *an_enum, const char *name)
{
    struct buffer *out = &binding->uses.enum_names;

    buffer_format(out,
                  "PFY_MAYBE_UNUSED static const struct %s_row {\n    long number_;\n"
                  "    const char *name_;\n} %s[] = {\n",
                  name, name);
    for (size_t i = 0; i < an_enum->member_count; i++) {
        const struct c_declared *enumerator = &an_enum->members[i];
        const struct c_guard *guard =
            enumerator->guard == an_enum->guard ? NULL : enumerator->guard;
        guard_open(out, guard);
        buffer_format(out, "    {(long)%s, %s},\n",
                      an_enum->scope || an_enum->inner ? enumerator_value(binding, enumerator)
                                                       : enumerator->name,
                      c_name_constant(binding->arena, "PFY_NAME", slice_of(enumerator->name)));
        guard_close(out, guard);
    }
    buffer_add_text(out, "};\n\n");
}

const struct place *place_enumerators(struct binding *binding, size_t id)
{
    struct arena *arena = binding->arena;
    struct c_tagged *an_enum = binding->header->tagged[id];
    const char *name =
        arena_format(arena, "%s_enumerators_%zu", binding->compilation->options->name, id);
    void **known = table_slot(&binding->uses.known, slice_of(name));
    bool is_written = *known != NULL;
    struct c_type *item = ARENA_NEW(arena, struct c_type);
    struct c_type *array = ARENA_NEW(arena, struct c_type);

    *known = binding;
    if (!is_written)
        write_table(binding, an_enum, name);
    *item = (struct c_type){.kind = C_ENUM, .tagged = an_enum};
    *array = (struct c_type){.kind = C_ARRAY, .depth = 1, .target = item};
    return place_keep(binding,
                      (struct place){PLACE_LIST, .value = name,
                                     .length = arena_format(arena, "PFY_COUNT_OF(%s)", name),
                                     .capacity = arena_format(arena, "%zu", an_enum->member_count)},
                      (struct place_origin){.type = array, .lists_enumerators = true});
}

const struct place *enumerator_at(struct binding *binding, const struct place *list,
                                  const char *index)
{
    const char *row = arena_format(binding->arena, "%s[%s]", list->value, index);
    struct place_origin origin = {.type = list->origin->type->target};
    struct place item =
        scalar_place(binding, &origin, arena_format(binding->arena, "%s.number_", row));

    item.own_name = arena_format(binding->arena, "%s.name_", row);
    return place_keep(binding, item, origin);
}
