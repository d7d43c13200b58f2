#include "c_types/header/token.h"

#include <string.h>

struct c_symbol *symbol_for(struct c_reader *reader, struct slice name)
{
    struct c_symbol *symbol = table_get(&reader->header->symbols, name);

    if (!symbol) {
        symbol = ARENA_NEW(reader->arena, struct c_symbol);
        symbol->name = arena_copy(reader->arena, name.data, name.len);
        *table_slot(&reader->header->symbols, (struct slice){symbol->name, name.len}) = symbol;
    }
    return symbol;
}

const struct c_symbol *header_symbol(const struct c_header *header, const char *name)
{
    return table_get(&header->symbols, slice_of(name));
}

void tokens_add(struct c_reader *reader, struct c_tokens *tokens, struct c_token token)
{
    if (tokens->count == tokens->capacity) {
        tokens->capacity = tokens->capacity ? 2 * tokens->capacity : 4;
        struct c_token *larger = arena_alloc(reader->arena, tokens->capacity * sizeof token);
        if (tokens->count)
            memcpy(larger, tokens->items, tokens->count * sizeof token);
        tokens->items = larger;
    }
    tokens->items[tokens->count++] = token;
}

struct c_range tokens_range(const struct c_tokens *tokens)
{
    static const struct c_token none;

    if (!tokens->count)
        return (struct c_range){&none, &none};
    return (struct c_range){tokens->items, tokens->items + tokens->count};
}

bool token_is_word(const struct c_token *token, const char *word)
{
    return token->symbol && strcmp(token->symbol->name, word) == 0;
}

struct c_definition *definition_new(struct c_reader *reader, struct c_range written,
                                    const struct c_token *name, const struct c_type *type)
{
    struct c_definition *definition = ARENA_NEW(reader->arena, struct c_definition);

    *definition = (struct c_definition){written, name, type, reader->scope,
                                        .order = reader->definition_count++};
    return definition;
}

void symbol_define(struct c_symbol *symbol, struct c_definition *definition)
{
    definition->namesake = symbol->definition;
    symbol->definition = definition;
}

bool reader_spend(struct c_reader *reader, size_t work, struct span span)
{
    if (!reader->gave_up && work > reader->work_left) {
        reader->gave_up = true;
        if (!reader->is_evaluating)
            report_error(reader->compilation->diagnostics, span,
                         "move the struct to a header that does without this",
                         "macros and includes expand too far here");
    }
    if (!reader->gave_up)
        reader->work_left -= work;
    return !reader->gave_up;
}
