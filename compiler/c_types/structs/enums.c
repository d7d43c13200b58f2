/* Enumerators and their names. Their values are left to the C compiler. */
#include <string.h>

#include "c_types/structs/binding.h"

void index_enumerators(struct binding *binding)
{
    const struct c_header *header = binding->header;

    binding->enumerators = name_index_new(binding->arena);
    for (size_t i = 0; i < header->tagged_count; i++) {
        const struct c_tagged *tagged = header->tagged[i];
        if (strcmp(tagged->keyword, "enum") != 0)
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
    const struct c_tagged *scope = enumerator->type->tagged->scope;
    const char *sample = scope ? tagged_sample(binding, scope) : NULL;

    if (!sample)
        return constant_spelling(binding, enumerator, "const long ", " = ");
    return arena_format(binding->arena, "PFY_SCOPED(%s, %s)", sample, enumerator->name);
}

const struct place *place_enumerator(struct binding *binding, const char *name)
{
    const struct c_declared *const *found = name_index_find(&binding->enumerators, name);

    if (!found)
        return NULL;
    return place_of(binding, (struct place_origin){.type = (*found)->type},
                    enumerator_value(binding, *found));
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

/* Tests in a row, as a switch would not allow two names for one value. */
static void write_namer(struct binding *binding, const struct c_tagged *an_enum, const char *name)
{
    struct buffer *out = &binding->uses.enum_names;

    guard_open(out, binding->guard);
    buffer_format(out, "PFY_MAYBE_UNUSED static const char *%s(long number_)\n{\n", name);
    for (size_t i = 0; i < an_enum->member_count; i++) {
        const struct c_declared *enumerator = &an_enum->members[i];
        const struct c_guard *guard =
            enumerator->guard == an_enum->guard ? NULL : enumerator->guard;
        guard_open(out, guard);
        buffer_format(out, "    if (number_ == (long)%s)\n        return \"%s\";\n",
                      enumerator_value(binding, enumerator), enumerator->name);
        guard_close(out, guard);
    }
    buffer_add_text(out, "    (void)number_;\n    return NULL;\n}\n");
    guard_close(out, binding->guard);
    buffer_add_char(out, '\n');
}

const char *enum_namer(struct binding *binding, const struct c_tagged *an_enum)
{
    const char *key =
        arena_format(binding->arena, "enum %zu %p", an_enum->id, (const void *)binding->guard);
    char *name = table_get(&binding->uses.known, slice_of(key));

    if (!name) {
        name = arena_format(binding->arena, "%s_enum_name_%zu", binding->compilation->options->name,
                            ++binding->uses.enum_count);
        *table_slot(&binding->uses.known, slice_of(key)) = name;
        write_namer(binding, an_enum, name);
    }
    return name;
}

const char *place_enum_name(struct binding *binding, const struct place *an_enum)
{
    return arena_format(binding->arena, "%s(%s)",
                        enum_namer(binding, an_enum->origin->type->tagged), an_enum->value);
}
