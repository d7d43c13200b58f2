/* Has the C compiler confirm what pfyc read in the headers.
 *
 * Each assertion has a message, and for C99 compilers that can show none, a name that says as much.
 */
#include <ctype.h>

#include "c_types/structs/binding.h"
#include "support/c_syntax.h"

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

void assume_or(struct binding *binding, const char *claim, const char *condition,
               const char *advice)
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

    const char *message = arena_format(binding->arena, "pfyc assumed that %s. %s.", claim, advice);
    guard_open(&uses->assertions, binding->guard);
    buffer_format(&uses->assertions, "PFY_ASSUME(%s%s,\n           %s,\n           %s);\n",
                  name.data, suffix, condition, c_string(binding->arena, slice_of(message)));
    guard_close(&uses->assertions, binding->guard);
}

void assume(struct binding *binding, const char *claim, const char *condition)
{
    assume_or(binding, claim, condition, "Run pfyc again, or look for an #if that it misread");
}

const char *member_label(struct binding *binding, const struct member *member)
{
    return arena_format(binding->arena, "%s.%s", tagged_label(member->record->tagged),
                        member->field->name);
}

/* A claim in words, and the conditions that make it up. */
struct assumption {
    struct buffer claim, condition;
    const char *remedy; /* for an object that offers too little */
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

/* What an object offers is asserted by itself and first, as the other questions rest on it. */
static void assume_offer(struct binding *binding, const struct assumption *assumption,
                         const char *what, const char *condition)
{
    assume_or(binding, arena_format(binding->arena, "%s%s", assumption->claim.data, what),
              condition, assumption->remedy);
}

/* Gives a sample of what the object holds. */
static const char *require_shape(struct binding *binding, struct assumption *assumption,
                                 const struct c_type *type, const char *sample)
{
    static const struct {
        const char *offer, *needs, *holder;
    } shapes[] = {[SHAPE_TEXT] = {"text", "text, with c_str(), or data() and size()", "text"},
                  [SHAPE_ARRAY] = {"array", "an array like std::array", "array of "},
                  [SHAPE_LIST] = {"list", "a list, with size(), and [] or begin()", "list of "},
                  [SHAPE_OPTIONAL] = {"optional", "an optional or a smart pointer", "optional "},
                  [SHAPE_ATOMIC] = {"load", "an atomic", "atomic "}};
    const struct c_type *item = type->target;

    assume_offer(
        binding, assumption, shapes[type->shape].needs,
        arena_format(binding->arena, "PFY_OFFERS(%s, %s)", shapes[type->shape].offer, sample));
    buffer_add_text(&assumption->claim, shapes[type->shape].holder);
    if (type->shape == SHAPE_ARRAY)
        sample = arena_format(binding->arena, "pfy_array_of(%s)", sample);
    sample = inner_expression(binding, type, sample, "0");

    /* Only a number can be read from a copy. */
    bool is_number = item->kind <= C_ENUM && item->kind != C_CHAR && !item->shape;
    if (type->shape != SHAPE_TEXT && (!is_number || item->kind == C_UNKNOWN) &&
        item->kind != C_POINTER)
        assume_offer(
            binding, assumption, "what it gives by reference",
            arena_format(binding->arena, "PFY_STAYS(%s) || PFY_HOLDS_NUMBER(%s)", sample, sample));
    return sample;
}

static void require_type(struct binding *binding, struct assumption *assumption,
                         const struct c_type *type, const char *sample, bool unnamed)
{
    bool is_cxx = binding->header->is_cxx;

    for (; type_leads_on(type) || type->shape == SHAPE_TEXT; type = type->target) {
        bool is_array = type->kind == C_ARRAY;
        if (type->shape) {
            sample = require_shape(binding, assumption, type, sample);
            if (type->shape == SHAPE_TEXT ||
                (type->shape == SHAPE_LIST && type->target->kind == C_BOOL))
                return;
            continue;
        }
        buffer_add_text(&assumption->claim, is_array ? "array of " : "pointer to ");
        require(assumption, "%s(%s)", is_array ? "PFY_IS_ARRAY" : "PFY_IS_POINTER", sample);
        sample = arena_format(binding->arena, "%s[0]", sample);
    }
    if (type->tagged) {
        require_tagged(binding, assumption, type, sample);
        return;
    }

    bool is_open = type_is_open(binding, type);
    if (type->shape == SHAPE_ADDRESS)
        assume_offer(binding, assumption, "an address, with [] and a conversion to uint32_t",
                     arena_format(binding->arena, "PFY_HOLDS_TEXT(%s)", sample));
    else if (is_open && (is_cxx || !unnamed))
        assume_offer(binding, assumption, "a number, or in C++ text or an address",
                     arena_format(binding->arena, "PFY_HOLDS_NUMBER(%s) || PFY_HOLDS_TEXT(%s)",
                                  sample, sample));
    buffer_add_text(&assumption->claim, type->name);
    if (type->qualifiers & C_ATOMIC)
        require(assumption, "sizeof(%s) == sizeof(%s)", sample, type->name);
    else if (!is_cxx || type->kind != C_UNKNOWN)
        require(assumption, "PFY_HAS_TYPE(%s, %s)", sample, type->name);
    if (type->kind == C_UNKNOWN && !is_open && (is_cxx || !unnamed)) {
        buffer_add_text(&assumption->claim, " and a number");
        require(assumption, "PFY_IS_NUMBER(%s)", sample);
    }
}

static void conclude(struct binding *binding, const struct assumption *assumption)
{
    if (assumption->condition.len)
        assume(binding, assumption->claim.data, assumption->condition.data);
}

void assume_result(struct binding *binding, const char *name, const struct c_type *type,
                   const char *sample)
{
    struct assumption assumption = {{.arena = binding->arena},
                                    {.arena = binding->arena},
                                    "Call a function that returns what a template can read"};

    buffer_format(&assumption.claim, "the result of %s is ", name);
    require_type(binding, &assumption, type, sample, false);
    conclude(binding, &assumption);
}

void assume_member(struct binding *binding, const struct member *member, bool unnamed)
{
    const struct c_declared *field = member->field;
    struct assumption assumption = {
        {.arena = binding->arena},
        {.arena = binding->arena},
        arena_format(binding->arena,
                     "Give pfyc the header of its type, or leave it out with --field=%s=hidden",
                     field->name)};
    const char *sample = member_sample(binding, member);

    if (member->is_constant)
        return;
    buffer_format(&assumption.claim, "%s is ", member_label(binding, member));
    if (field->is_bit_field && !(field->type->tagged && field->type->tagged->is_scoped)) {
        /* Neither sizeof nor typeof takes a bit-field itself. */
        bool is_named = field->type->kind == C_SIGNED || field->type->kind == C_UNSIGNED;
        buffer_add_text(&assumption.claim, "a bit-field");
        require(&assumption, "PFY_INTEGER_FITS(%s, %s)", sample,
                is_named || field->type->kind == C_UNKNOWN ? field->type->name : "long");
    } else {
        require_type(binding, &assumption, field->type, sample, unnamed);
    }
    conclude(binding, &assumption);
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

    if (origin->type->kind == C_POINTER || origin->type->shape)
        return;
    for (const struct place_origin *at = origin; at && at->enclosing; at = at->enclosing) {
        if (at->member)
            assume_or(binding,
                      arena_format(binding->arena,
                                   "%s is not packed, as a function takes its address",
                                   at->member->field->name),
                      arena_format(binding->arena, "PFY_IS_ALIGNED(%s, %s%s)", at->sample,
                                   origin->sample, origin->type->kind == C_ARRAY ? "[0]" : ""),
                      "Let the function take it by value");
    }
}
