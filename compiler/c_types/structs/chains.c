/* Lists that must be walked to find their end: linked ones, and arrays that end in NULL. */
#include <string.h>

#include "c_types/structs/binding.h"

/* ---- Links ---- */

struct link_search {
    const struct c_tagged *node;
    const char *wanted; /* NULL for any */
    struct link any, next;
    size_t any_count, next_count;
};

static void consider(struct binding *binding, struct link_search *search, struct link link)
{
    const struct c_declared *field = link.pointer->field;
    const char *words = in_snake_case(binding->arena, field->name);

    if (field->type->kind != C_POINTER || field->type->target->tagged != search->node ||
        field->type->qualifiers & C_ATOMIC)
        return;
    if (search->wanted &&
        link.pointer != name_index_find(&link.pointer->record->by_name, search->wanted) &&
        (!link.within ||
         link.within != name_index_find(&link.within->record->by_name, search->wanted)))
        return;
    search->any = link;
    search->any_count++;
    if (strcmp(words, "next") == 0 || name_ends_with(words, "_next")) {
        bool is_plain = !link.within && strcmp(words, "next") == 0;
        bool has_plain = search->next_count && !search->next.within &&
                         strcmp(search->next.pointer->field->name, "next") == 0;
        if (!has_plain) {
            search->next = link;
            search->next_count = is_plain ? 1 : search->next_count + 1;
        }
    }
}

struct link find_link(struct binding *binding, const struct c_type *node, const char *wanted)
{
    struct link_search search = {.node = node->tagged, .wanted = wanted};

    if (node->kind != C_RECORD)
        return (struct link){0};

    const struct record *record = record_of(binding, node->tagged);
    for (size_t i = 0; i < node->tagged->member_count; i++) {
        const struct member *member = &record->members[i];
        const struct c_type *type = member->field->type;
        consider(binding, &search, (struct link){member, NULL});
        for (size_t j = 0; type->kind == C_RECORD && j < type->tagged->member_count; j++)
            consider(binding, &search,
                     (struct link){&record_of(binding, type->tagged)->members[j], member});
    }
    return search.any_count == 1    ? search.any
           : search.next_count == 1 ? search.next
                                    : (struct link){0};
}

const char *link_path(struct binding *binding, struct link link)
{
    const char *name = link.pointer->field->name;

    return link.within ? arena_format(binding->arena, "%s.%s", link.within->field->name, name)
                       : name;
}

/* ---- Generated functions ---- */

/* Gives the name for a function. The caller writes it if `out` is set, and then closes the guard.
 */
static const char *begin_walker(struct binding *binding, const char *identity, struct buffer **out)
{
    struct uses *uses = &binding->uses;
    const char *key =
        arena_format(binding->arena, "walk %p %s", (const void *)binding->guard, identity);
    void **known = table_slot(&uses->known, slice_of(key));

    *out = *known ? NULL : &uses->enum_names;
    if (*out) {
        *known = arena_format(binding->arena, "%s_list_%zu", binding->compilation->options->name,
                              ++uses->enum_count);
        guard_open(*out, binding->guard);
    }
    return *known;
}

const char *length_up_to_null(struct binding *binding, const struct place_origin *origin,
                              const char *items, const char *most)
{
    struct buffer *out;
    const char *name = begin_walker(binding, origin->sample, &out);

    if (out) {
        buffer_format(
            out,
            "PFY_MAYBE_UNUSED static size_t %s(PFY_TYPE_OF(%s[0]) const volatile *items_,\n"
            "    size_t most_)\n"
            "{\n    size_t count_ = 0;\n\n"
            "    while (count_ < most_ && items_[count_])\n        count_++;\n"
            "    return count_;\n}\n\n",
            name, origin->sample);
        guard_close(out, binding->guard);
    }
    return arena_format(binding->arena, "%s(%s, %s)", name, items, most ? most : "(size_t)-1");
}

/* Brent's method finds a cycle: a mark moves up to the walker after 1, 2, 4… nodes. A box has no
 * writer to fail, and is given the largest length instead. */
static void write_linked_walkers(struct buffer *out, const char *name, const char *type,
                                 const char *next)
{
    buffer_format(out,
                  "PFY_MAYBE_UNUSED static size_t %s_length(pfy_writer *out_, %snode_)\n"
                  "{\n    %smark_ = NULL;\n    size_t count_ = 0;\n\n"
                  "    for (; node_; node_ = node_->%s) {\n"
                  "        if (node_ == mark_) {\n"
                  "            if (out_)\n                pfy_fail(out_, PFY_ERR_DEPTH);\n"
                  "            return out_ ? 0 : (size_t)-1;\n        }\n"
                  "        if (!(count_ & (count_ + 1)))\n            mark_ = node_;\n"
                  "        count_++;\n    }\n    return count_;\n}\n\n",
                  name, type, type, next);
    buffer_format(out,
                  "PFY_MAYBE_UNUSED static %s%s_node(%snode_, size_t index_)\n"
                  "{\n    for (; index_ && node_->%s; index_--)\n        node_ = node_->%s;\n"
                  "    return node_;\n}\n\n",
                  type, name, type, next, next);
}

/* ---- Places ---- */

const struct place *linked_place(struct binding *binding, struct place_origin origin,
                                 const char *head, struct link link)
{
    struct arena *arena = binding->arena;
    struct chain_of_nodes *chain = ARENA_NEW(arena, struct chain_of_nodes);
    const struct c_type *node = origin.type->target;
    bool is_volatile =
        (node->qualifiers | link.pointer->field->type->target->qualifiers) & C_VOLATILE;
    const char *type = arena_format(arena, "const %s%s *", is_volatile ? "volatile " : "",
                                    type_spelling(binding, node));
    struct buffer *out;

    assume_member(binding, link.pointer, origin.unnamed);
    chain->next = link_path(binding, link);
    chain->walkers = begin_walker(binding, arena_format(arena, "%s%s", type, chain->next), &out);
    if (out) {
        write_linked_walkers(out, chain->walkers, type, chain->next);
        guard_close(out, binding->guard);
    }
    return place_keep(
        binding,
        (struct place){PLACE_LIST, .value = head, .type_name = type, .chain = chain,
                       .length = arena_format(arena, "%s_length(out, %s)", chain->walkers, head)},
        origin);
}

const struct place *place_as_linked(struct binding *binding, const struct place *first)
{
    if (first->kind != PLACE_RECORD || first->value[0] != '*')
        return NULL;

    const struct place_origin *node = first->origin;
    struct link link = find_link(binding, node->type, NULL);
    if (!link.pointer)
        return NULL;

    struct c_type *pointer = ARENA_NEW(binding->arena, struct c_type);
    struct place_origin origin = {.type = pointer,
                                  .sample = arena_format(binding->arena, "(&%s)", node->sample),
                                  .named_by = node->named_by};
    *pointer = (struct c_type){.kind = C_POINTER, .depth = 1, .target = node->type};
    return place_only_if(binding, first->present,
                         linked_place(binding, origin, first->value + 1, link));
}
