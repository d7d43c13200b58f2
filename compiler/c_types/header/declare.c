/* Enters declared names into the header: fields, typedefs, functions and variables. */
#include "c_types/header/cxx.h"

#include <stdlib.h>

void note_route(const struct c_tagged *holder, const struct c_declared *declared)
{
    const struct c_type *type = declared->type;

    while (type->kind == C_POINTER || type->kind == C_ARRAY)
        type = type->target;

    struct c_tagged *tagged = type->tagged;
    if (!tagged || tagged->route.name || tagged->route.holder || declared->is_bit_field)
        return;
    /* A type that is still being defined would be reached through itself. */
    if (!holder || (tagged->is_complete && tagged != holder && (tagged->scope || !tagged->tag)))
        tagged->route =
            (struct c_route){holder, declared->name, declared->type->depth, declared->qualified};
}

static void add_members(struct c_reader *reader, struct c_tagged *to, const struct c_tagged *from)
{
    for (size_t i = 0; i < from->member_count; i++) {
        if (!reader_spend(reader, 1, from->members[i].span))
            return;
        if (to->inner)
            class_add(reader, to, from->members[i]);
        else
            tagged_add(reader, to, from->members[i]);
    }
}

/* A struct or union with neither a tag nor a name lends its fields to the one around it. */
static void declare_anonymous(struct c_declaration *declaration, const struct c_type *type)
{
    struct c_tagged *inner = type->tagged;

    if (type->kind != C_RECORD || inner->tag || inner->scope != declaration->holder ||
        inner->route.holder)
        return;
    inner->route.holder = declaration->holder;
    add_members(declaration->reader, declaration->holder, inner);
}

static bool is_number(const struct c_type *type)
{
    return type->kind >= C_BOOL && type->kind <= C_UNKNOWN;
}

/* Whether a typedef under an undecided #if is better left to the C compiler. Characters and bytes
 * are not, as they make text. */
static bool is_unsettled_number(const struct c_declared *declared, const struct c_declared *earlier)
{
    const struct c_type *type = declared->type;

    if (!declared->guard || !is_number(type) || (type->spelling && !earlier))
        return false;
    if (earlier && (earlier->type->kind != type->kind || earlier->type->size != type->size))
        return true;
    return type->kind != C_CHAR && type->size != 1;
}

static bool are_rival_bodies(const struct c_type *first, const struct c_type *second)
{
    return first->tagged && first->kind == second->kind && first->tagged != second->tagged &&
           !first->tagged->tag && !second->tagged->tag && !second->tagged->route.name;
}

void declare_typedef(struct c_reader *reader, struct c_symbol *symbol, struct c_declared declared)
{
    struct c_declared *earlier = symbol->type_definition;

    if (symbol->is_fixed)
        return;
    if (earlier && declared.guard && are_rival_bodies(earlier->type, declared.type)) {
        add_members(reader, earlier->type->tagged, declared.type->tagged);
        earlier->type->tagged->guard = NULL;
        note_route(NULL, &declared);
        return;
    }

    const struct c_type *likely =
        earlier && guard_is_unlikely(declared.guard) ? earlier->type : declared.type;
    if (is_unsettled_number(&declared, earlier) && (!earlier || is_number(earlier->type)))
        declared.type =
            type_copy(reader, (struct c_type){.kind = C_UNKNOWN,
                                              .name = symbol->name,
                                              .likely = likely->likely ? likely->likely : likely,
                                              .spelling = declared.qualified,
                                              .is_local = symbol->is_closed});
    else if (earlier && guard_is_unlikely(declared.guard))
        return;

    if (declared.type->kind == C_ARRAY) {
        struct c_type array = *declared.type;
        array.alias = symbol->name;
        declared.type = type_copy(reader, array);
    }
    if (!symbol->is_closed)
        note_route(NULL, &declared);
    symbol->type_definition = ARENA_NEW(reader->arena, struct c_declared);
    *symbol->type_definition = declared;
    /* A header may have its own idea of a name such as `byte`. */
    symbol->is_fixed = reader->in_prelude && declared.type->kind == C_RECORD;
}

void declare_function(struct c_reader *reader, struct c_declared declared)
{
    struct c_header *header = reader->header;

    header->functions =
        arena_extend(reader->arena, header->functions, header->function_count, sizeof declared);
    header->functions[header->function_count++] = declared;
}

void declare_variable(struct c_reader *reader, struct c_declared declared, bool is_initialised)
{
    /* The initialiser of an array gives it a size. */
    if (is_initialised && declared.type->unsized) {
        struct c_type array = *declared.type;
        array.unsized = false;
        declared.type = type_copy(reader, array);
    }
    note_route(reader->header->variables, &declared);
    tagged_add(reader, reader->header->variables, declared);
}

static unsigned width_of(const struct c_token *width)
{
    if (!width || width->kind != TOKEN_NUMBER || width->is_unsure)
        return 0;

    unsigned long bits = strtoul(span_text(width->span).data, NULL, 0);
    return bits <= 64 ? (unsigned)bits : 0;
}

void declare_name(struct c_declaration *declaration, struct c_specifiers specifiers,
                  struct c_declarator declarator, const struct c_token *width)
{
    struct c_reader *reader = declaration->reader;
    const struct c_type *type = type_declared(reader, specifiers, declarator);
    const struct c_token *name = declarator.name;

    if (declaration->only_type) {
        *declaration->only_type = name ? NULL : type;
        return;
    }
    if (!name) {
        if (declaration->holder)
            declare_anonymous(declaration, type);
        return;
    }

    struct c_declared declared = {
        name->symbol->name,          type, name->span, name->guard, .is_bit_field = width != NULL,
        .bit_width = width_of(width)};
    declaration->last_declared = name;
    if (type->kind != C_FUNCTION && !(specifiers.words & WORD_TYPEDEF) &&
        (!declaration->holder || declaration->facts))
        declared.definition = definition_new(reader, declaration->written, name, type);
    if (declaration->facts) {
        cxx_declare(declaration, specifiers.words, declared);
    } else if (declaration->holder) {
        if (specifiers.words & (WORD_TYPEDEF | WORD_STATIC))
            return;
        note_route(declaration->holder, &declared);
        tagged_add(reader, declaration->holder, declared);
    } else if (specifiers.words & WORD_TYPEDEF) {
        declare_typedef(reader, name->symbol, declared);
    } else if (type->kind == C_FUNCTION) {
        declare_function(reader, declared);
    } else if (!width) {
        symbol_define(name->symbol, declared.definition);
        declare_variable(reader, declared, specifiers.words & WORD_STATIC);
    }
}
