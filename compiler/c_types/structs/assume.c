/* Has the C compiler confirm what pfyc read in the headers.
 *
 * Each assertion is a typedef whose name says what was assumed, as that name is all that a C99
 * compiler shows when it fails. */
#include <ctype.h>

#include "c_types/structs/binding.h"

/* Adds text as part of an identifier, without the doubled underscores that C++ reserves. */
static void add_words(struct buffer *name, const char *text)
{
    for (const char *at = text;; at++) {
        if (*at && isalnum((unsigned char)*at))
            buffer_add_char(name, *at);
        else if (name->len && name->data[name->len - 1] != '_')
            buffer_add_char(name, '_');
        if (!*at)
            return;
    }
}

void assume(struct binding *binding, const char *claim, const char *condition)
{
    struct uses *uses = &binding->uses;
    const char *key =
        arena_format(binding->arena, "%p %s", (const void *)binding->guard, condition);
    void **known = table_slot(&uses->known, slice_of(key));

    if (*known)
        return;
    *known = binding;

    struct buffer name = {.arena = binding->arena};
    add_words(&name, binding->compilation->options->name);
    add_words(&name, "assumes");
    add_words(&name, claim);
    name.data[--name.len] = '\0';
    known = table_slot(&uses->known, buffer_slice(&name));
    const char *suffix = *known ? arena_format(binding->arena, "_%zu", uses->known.count) : "";
    *known = binding;

    guard_open(&uses->assertions, binding->guard);
    buffer_format(&uses->assertions, "PFY_ASSERT(%s%s,\n           %s);\n", name.data, suffix,
                  condition);
    guard_close(&uses->assertions, binding->guard);
}

/* A claim in words, and the conditions that make it up. */
struct assumption {
    struct buffer claim, condition;
};

static void require(struct assumption *assumption, const char *pattern, ...) PRINTF_LIKE(2, 3);

static void require(struct assumption *assumption, const char *pattern, ...)
{
    va_list args;

    if (assumption->condition.len)
        buffer_add_text(&assumption->condition, " &&\n               ");
    va_start(args, pattern);
    buffer_vformat(&assumption->condition, pattern, args);
    va_end(args);
}

static void require_tagged(struct binding *binding, struct assumption *assumption,
                           const struct c_type *type, const char *sample)
{
    const char *name = tagged_name(binding, type->tagged);

    buffer_add_text(&assumption->claim, name ? name : type->tagged->keyword);
    if (name)
        require(assumption, "PFY_HAS_TYPE(%s, %s)", sample, name);
    else
        require(assumption, "PFY_SAME_TYPE(%s, %s)", sample, tagged_sample(binding, type->tagged));
    if (type->kind == C_ENUM)
        require(assumption,
                type->tagged->is_scoped ? "sizeof(decltype(%s)) <= sizeof(long)"
                                        : "PFY_INTEGER_FITS(%s, long)",
                sample);
}

static void require_type(struct binding *binding, struct assumption *assumption,
                         const struct c_type *type, const char *sample, bool unnamed)
{
    for (; type_has_items(type); type = type->target) {
        bool is_array = type->kind == C_ARRAY;
        buffer_add_text(&assumption->claim, is_array ? "array of " : "pointer to ");
        require(assumption, "%s(%s)", is_array ? "PFY_IS_ARRAY" : "PFY_IS_POINTER", sample);
        sample = arena_format(binding->arena, "%s[0]", sample);
    }
    if (type->tagged) {
        require_tagged(binding, assumption, type, sample);
        return;
    }

    buffer_add_text(&assumption->claim, type->name);
    if (type->qualifiers & C_ATOMIC)
        require(assumption, "sizeof(%s) == sizeof(%s)", sample, type->name);
    else
        require(assumption, "PFY_HAS_TYPE(%s, %s)", sample, type->name);
    if (type->kind == C_UNKNOWN && !unnamed) {
        buffer_add_text(&assumption->claim, " and a number");
        require(assumption, "PFY_IS_NUMBER(%s)", sample);
    }
}

void assume_member(struct binding *binding, const struct member *member, bool unnamed)
{
    struct assumption assumption = {{.arena = binding->arena}, {.arena = binding->arena}};
    const struct c_declared *field = member->field;
    const char *sample = member_sample(binding, member);

    if (member->is_constant)
        return;
    buffer_format(&assumption.claim, "%s %s is ", tagged_label(member->record->tagged),
                  field->name);
    if (field->is_bit_field && !(field->type->tagged && field->type->tagged->is_scoped)) {
        /* Neither sizeof nor typeof takes a bit-field itself. */
        bool is_named = field->type->kind == C_SIGNED || field->type->kind == C_UNSIGNED;
        buffer_add_text(&assumption.claim, "a bit-field");
        require(&assumption, "PFY_INTEGER_FITS(%s, %s)", sample,
                is_named || field->type->kind == C_UNKNOWN ? field->type->name : "long");
    } else {
        require_type(binding, &assumption, field->type, sample, unnamed);
    }
    assume(binding, buffer_text(&assumption.claim), buffer_text(&assumption.condition));
}

void assume_function(struct binding *binding, const struct c_declared *function)
{
    const struct c_type *type = function->type;

    assume(binding, arena_format(binding->arena, "%s is declared so", function->name),
           arena_format(binding->arena, "PFY_IS_FUNCTION(%s, %s, (%s))", function->name,
                        type_spelling(binding, type->target), parameter_list(binding, type)));
}

void assume_aligned(struct binding *binding, const struct place *place)
{
    const struct place_origin *origin = place->origin;

    if (origin->type->kind == C_POINTER)
        return;
    for (const struct place_origin *at = origin; at && at->enclosing; at = at->enclosing) {
        if (at->member)
            assume(binding,
                   arena_format(binding->arena, "%s is not packed as a function takes its address",
                                at->member->field->name),
                   arena_format(binding->arena, "PFY_IS_ALIGNED(%s, %s%s)", at->sample,
                                origin->sample, origin->type->kind == C_ARRAY ? "[0]" : ""));
    }
}
