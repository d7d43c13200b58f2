/* Builds types from specifiers and declarators. */
#include <string.h>

#include "c_types/header/cxx.h"

const struct c_type *type_copy(struct c_reader *reader, struct c_type type)
{
    struct c_type *copy = ARENA_NEW(reader->arena, struct c_type);

    *copy = type;
    return copy;
}

const struct c_type *type_opaque(struct c_reader *reader, const char *problem)
{
    return type_copy(reader, (struct c_type){.kind = C_OPAQUE, .problem = problem});
}

const struct c_type *type_of_tagged(struct c_reader *reader, struct c_tagged *tagged)
{
    enum c_kind kind = strcmp(tagged->keyword, "enum") == 0 ? C_ENUM : C_RECORD;

    return type_copy(reader, (struct c_type){.kind = kind, .tagged = tagged});
}

const struct c_type *type_named(struct c_reader *reader, const struct c_token *name)
{
    const struct c_symbol *symbol = name->symbol;

    if (symbol->type_definition)
        return symbol->type_definition->type;
    if (symbol->tagged) /* as C++ allows */
        return type_of_tagged(reader, symbol->tagged);
    return type_copy(reader, (struct c_type){.kind = C_UNKNOWN,
                                             .name = symbol->name,
                                             .spelling = reader->scope ? symbol->name : NULL,
                                             .is_local = reader->scope && reader->scope->parent});
}

const struct c_type *type_from_macro(struct c_reader *reader, const struct c_token *macro)
{
    return type_opaque(reader, arena_format(reader->arena,
                                            "its type comes from %s(), which pfyc cannot expand",
                                            macro->symbol->name));
}

/* ---- Structs, unions and enums ---- */

struct c_tagged *tagged_new(struct c_reader *reader, const char *keyword, struct c_symbol *tag)
{
    struct c_header *header = reader->header;
    struct c_tagged *tagged = ARENA_NEW(reader->arena, struct c_tagged);

    *tagged = (struct c_tagged){.keyword = keyword,
                                .tag = tag ? tag->name : NULL,
                                .is_union = strcmp(keyword, "union") == 0,
                                .id = header->tagged_count};
    header->tagged = arena_extend(reader->arena, header->tagged, header->tagged_count,
                                  sizeof(struct c_tagged *));
    header->tagged[header->tagged_count++] = tagged;
    if (tag)
        tag->tagged = tagged;
    return tagged;
}

void tagged_add(struct c_reader *reader, struct c_tagged *tagged, struct c_declared member)
{
    const struct c_type *type = member.type;

    while (type->kind == C_ARRAY)
        type = type->target;
    if (type->kind == C_POINTER || type->kind == C_VALUE || type->is_reference ||
        (type->kind == C_RECORD && type->tagged->has_pointers))
        tagged->has_pointers = true;
    if (tagged->is_union && !member.in_union)
        member.in_union = tagged;
    tagged->members =
        arena_extend(reader->arena, tagged->members, tagged->member_count, sizeof member);
    tagged->members[tagged->member_count++] = member;
}

static struct c_definition *define_enumerator(struct c_reader *reader, struct c_range rest,
                                              const struct c_type *type,
                                              struct c_definition *previous)
{
    const struct c_token *name = rest.at;
    struct c_definition *definition = definition_new(reader, rest, name, type);

    definition->is_enumerator = true;
    definition->previous = previous;
    if (previous) {
        previous->next = definition;
        previous->written.end = name;
    }
    if (!reader->scope)
        symbol_define(name->symbol, definition);
    tagged_add(reader, type->tagged,
               (struct c_declared){name->symbol->name, type, name->span, name->guard,
                                   .definition = definition});
    return definition;
}

void read_enumerators(struct c_reader *reader, struct c_range body, const struct c_type *type)
{
    struct c_definition *last = NULL;
    bool wants_name = true;
    bool follows_unread = false;

    for (const struct c_token *at = body.at; at < body.end; at = token_after(at)) {
        /* The last enumerator of one #if branch has no comma before the first of the next. */
        if (at->kind == ',' || (at > body.at && at->guard != at[-1].guard && at[-1].symbol &&
                                at->guard && at->guard->earlier)) {
            wants_name = true;
        }
        if (at->kind == '=')
            wants_name = false;
        if (wants_name && at->symbol && after_word(at, body.end) == at + 1) {
            last = define_enumerator(reader, (struct c_range){at, body.end}, type, last);
            last->follows_unread = follows_unread;
            wants_name = follows_unread = false;
        } else if (wants_name && at->symbol) {
            follows_unread = !guard_is_unlikely(at->guard);
        }
    }
}

struct c_tagged *tagged_to_define(struct c_reader *reader, const char *keyword,
                                  struct c_symbol *tag, const struct c_guard *guard)
{
    struct c_tagged *tagged = tag ? tag->tagged : NULL;

    if (!tagged || tagged->keyword != keyword ||
        (tagged->is_complete && !tagged->is_presumed && !guard && !tagged->guard))
        tagged = tagged_new(reader, keyword, tag);
    if (tagged->is_presumed) {
        tagged->member_count = 0;
        tagged->is_complete = false;
    }
    tagged->is_presumed = reader->in_prelude;
    tagged->guard = tagged->is_complete ? NULL : guard;
    return tagged;
}

const struct c_type *type_tagged(struct c_declaration *declaration, const struct c_token *keyword,
                                 const struct c_token *tag, const struct c_token *body)
{
    struct c_reader *reader = declaration->reader;
    const char *word = keyword->symbol->keyword->name;
    struct c_symbol *symbol = tag ? tag->symbol : NULL;

    if (symbol && symbol->is_fixed && strncmp(symbol->name, "pfy_", strlen("pfy_")) == 0)
        return symbol->type_definition->type;
    if (!body)
        return type_of_tagged(reader, symbol && symbol->tagged ? symbol->tagged
                                                               : tagged_new(reader, word, symbol));
    if (reader->depth >= MAX_C_NESTING)
        return type_opaque(reader, "its type is nested too deeply");

    struct c_tagged *tagged = tagged_to_define(reader, word, symbol, body->guard);
    const struct c_type *type = type_of_tagged(reader, tagged);
    if (!tagged->is_complete)
        tagged->scope = declaration->holder;
    reader->depth++;
    if (type->kind == C_ENUM)
        read_enumerators(reader, token_inside(body), type);
    else
        read_declarations(reader, token_inside(body), tagged);
    reader->depth--;
    tagged->is_complete = true;
    return type;
}

/* ---- Specifiers and declarators ---- */

struct c_specifiers specifiers_join(struct c_specifiers left, struct c_specifiers right)
{
    if (left.words & right.words & WORD_LONG)
        left.words |= WORD_LONG_LONG;
    left.words |= right.words;
    left.qualifiers |= right.qualifiers;
    if (right.named)
        left.named = right.named;
    return left;
}

struct c_declarator declarator_derive(struct c_reader *reader, struct c_declarator inner,
                                      struct c_type step)
{
    struct c_derivation *derivation = ARENA_NEW(reader->arena, struct c_derivation);

    *derivation = (struct c_derivation){step, inner.derivations};
    return (struct c_declarator){inner.name, derivation};
}

static void read_length(struct c_reader *reader, struct c_range size, struct c_type *array)
{
    for (const struct c_token *at = size.at; at < size.end; at++) {
        if (at->symbol) {
            array->length_name = at + 1 == size.end || at[1].kind == ')' ? at->symbol->name : NULL;
            return;
        }
    }

    int64_t length = size.at < size.end ? condition_evaluate(reader, size).value : 0;
    array->length = length > 0 && length <= INT32_MAX ? (size_t)length : 0;
}

/* C++'s & and && come as stars. */
struct c_type pointer_step(const struct c_token *star, unsigned qualifiers)
{
    struct slice text = span_text(star->span);

    if (slice_equal(text, slice_of("&&")))
        return (struct c_type){.kind = C_OPAQUE, .problem = "it is an rvalue reference"};
    return (struct c_type){C_POINTER, qualifiers, .is_reference = slice_equal(text, slice_of("&"))};
}

struct c_type array_step(struct c_reader *reader, const struct c_token *bracket)
{
    bool is_zero = bracket->extent == 2 && slice_equal(span_text(bracket[1].span), slice_of("0")) &&
                   !bracket[1].is_unsure;
    struct c_type array = {.kind = C_ARRAY, .unsized = bracket->extent == 1 || is_zero};

    read_length(reader, token_inside(bracket), &array);
    if (bracket->extent > 1)
        array.bound = definition_new(reader, token_inside(bracket), NULL, NULL);
    return array;
}

struct c_type function_step(struct c_parameter *last_first)
{
    struct c_parameter *list = NULL;

    while (last_first) {
        struct c_parameter *parameter = last_first;
        last_first = parameter->next;
        parameter->next = list;
        list = parameter;
    }
    if (list && !list->next && list->type && list->type->kind == C_VOID)
        list = NULL;
    return (struct c_type){.kind = C_FUNCTION, .parameters = list};
}

/* The qualifiers of an array are those of its items. */
static const struct c_type *qualified(struct c_reader *reader, const struct c_type *type,
                                      unsigned qualifiers)
{
    if (!qualifiers)
        return type;

    struct c_type copy = *type;
    if (type->kind == C_ARRAY)
        copy.target = qualified(reader, type->target, qualifiers);
    else
        copy.qualifiers |= qualifiers;
    return type_copy(reader, copy);
}

const struct c_type *type_declared(struct c_reader *reader, struct c_specifiers specifiers,
                                   struct c_declarator declarator)
{
    const struct c_type *type = specifiers.named;

    if (!type)
        type = type_copy(reader, type_of_words(specifiers.words));
    type = qualified(reader, type, specifiers.qualifiers);
    for (const struct c_derivation *step = declarator.derivations; step; step = step->next) {
        struct c_type derived = step->type;
        if (derived.is_reference) {
            derived = *type;
            derived.is_reference = true;
        } else if (derived.kind != C_OPAQUE) {
            derived.target = type;
            derived.depth = type->depth + 1;
        }
        if (derived.depth > MAX_C_NESTING)
            return type_opaque(reader, "its type is nested too deeply");
        type = type_copy(reader, derived);
    }
    return type;
}

struct c_parameter *parameter_new(struct c_reader *reader, struct c_specifiers specifiers,
                                  struct c_declarator declarator)
{
    struct c_parameter *parameter = ARENA_NEW(reader->arena, struct c_parameter);
    const struct c_type *type = type_declared(reader, specifiers, declarator);

    if (type->kind == C_ARRAY && !type->is_reference)
        type = type_copy(
            reader,
            (struct c_type){.kind = C_POINTER, .depth = type->depth, .target = type->target});
    parameter->type = type;
    parameter->name = declarator.name ? declarator.name->symbol->name : NULL;
    return parameter;
}
