/* C++'s scopes, and what names mean in them. */
#include <string.h>

#include "c_types/header/cxx.h"

enum {
    OUT_OF_SIGHT = 1000
};

struct c_scope *scope_new(struct c_reader *reader, struct c_scope *parent, const char *prefix)
{
    struct c_scope *scope = ARENA_NEW(reader->arena, struct c_scope);

    *scope = (struct c_scope){parent, prefix, .names.arena = reader->arena,
                              .is_closed = parent && (parent->is_closed || parent->access)};
    reader->scopes =
        arena_extend(reader->arena, reader->scopes, reader->scope_count, sizeof(struct c_scope *));
    reader->scopes[reader->scope_count++] = scope;
    return scope;
}

void scope_use(struct c_reader *reader, struct c_scope *scope, struct c_scope *used)
{
    for (size_t i = 0; i < scope->using_count; i++) {
        if (scope->usings[i] == used)
            return;
    }
    scope->usings =
        arena_extend(reader->arena, scope->usings, scope->using_count, sizeof(struct c_scope *));
    scope->usings[scope->using_count++] = used;
}

struct c_symbol *scope_entry(struct c_reader *reader, struct c_scope *scope, const char *word)
{
    if (!scope->parent)
        return symbol_for(reader, slice_of(word));

    void **slot = table_slot(&scope->names, slice_of(word));
    if (!*slot) {
        struct c_symbol *symbol = ARENA_NEW(reader->arena, struct c_symbol);
        symbol->name = arena_format(reader->arena, "%s%s", scope->prefix, word);
        symbol->is_closed = scope->is_closed || scope->access;
        *slot = symbol;
    }
    return *slot;
}

static struct c_symbol *search(struct c_reader *reader, struct c_scope *scope, struct slice word,
                               bool may_be_value, unsigned depth)
{
    if (scope->visit == reader->visits || depth > MAX_C_NESTING)
        return NULL;
    scope->visit = reader->visits;
    /* The next declaration reports it if this uses the work up. */
    reader->work_left -=
        scope->using_count / 8 < reader->work_left ? scope->using_count / 8 : reader->work_left;

    struct c_symbol *found =
        table_get(scope->parent ? &scope->names : &reader->header->symbols, word);
    if (found && (found->type_definition || found->tagged || found->scope || found->is_template ||
                  (found->is_value && may_be_value)))
        return found;
    found = NULL;
    for (size_t i = 0; i < scope->using_count && !found; i++)
        found = search(reader, scope->usings[i], word, may_be_value, depth + 1);
    return found;
}

struct c_symbol *scope_member(struct c_reader *reader, struct c_scope *scope, const char *word,
                              bool may_be_value)
{
    reader->visits++;
    return search(reader, scope, slice_of(word), may_be_value, 0);
}

struct c_symbol *scope_lookup(struct c_reader *reader, struct c_scope *scope, const char *word,
                              bool may_be_value)
{
    struct c_symbol *found = NULL;

    reader->visits++;
    for (; scope && !found; scope = scope->parent)
        found = search(reader, scope, slice_of(word), may_be_value, 0);
    return found;
}

struct c_tagged *symbol_tagged(const struct c_symbol *symbol)
{
    if (symbol && !symbol->tagged && symbol->type_definition)
        return symbol->type_definition->type->tagged;
    return symbol ? symbol->tagged : NULL;
}

struct c_scope *symbol_scope(const struct c_symbol *symbol)
{
    const struct c_tagged *tagged = symbol_tagged(symbol);

    return tagged ? tagged->inner : symbol ? symbol->scope : NULL;
}

/* ---- The template's struct ---- */

static const struct c_symbol *follow_path(struct c_reader *reader, struct c_scope *scope,
                                          const char *path)
{
    for (;;) {
        const char *end = strstr(path, "::");
        const char *word = end ? arena_copy(reader->arena, path, (size_t)(end - path)) : path;
        const struct c_symbol *symbol = scope_member(reader, scope, word, false);

        scope = symbol_scope(symbol);
        if (!end || !scope)
            return end ? NULL : symbol;
        path = end + strlen("::");
    }
}

static bool is_defined_class(const struct c_symbol *symbol)
{
    const struct c_tagged *tagged = symbol_tagged(symbol);

    return tagged && tagged->is_complete && strcmp(tagged->keyword, "enum") != 0;
}

struct c_found header_find_type(const struct c_header *header, const char *name)
{
    struct c_reader *reader = header->reader;
    const char *space = strrchr(name, ' '); /* as in "struct status" */

    name = space ? space + 1 : name;
    if (!header->is_cxx)
        return (struct c_found){header_symbol(header, name), NULL};
    if (strncmp(name, "::", strlen("::")) == 0)
        return (struct c_found){follow_path(reader, reader->scopes[0], name + strlen("::")), NULL};

    struct c_found found = {follow_path(reader, reader->scopes[0], name), NULL};
    if (is_defined_class(found.symbol) && !symbol_tagged(found.symbol)->is_presumed)
        return found;
    for (size_t i = 1; i < reader->scope_count; i++) {
        const struct c_symbol *symbol = follow_path(reader, reader->scopes[i], name);
        if (!is_defined_class(found.symbol) || found.symbol->is_closed)
            found.symbol = is_defined_class(symbol) || !found.symbol ? symbol : found.symbol;
        else if (is_defined_class(symbol) && !symbol->is_closed &&
                 symbol_tagged(symbol) != symbol_tagged(found.symbol))
            found.rival = symbol;
    }
    return found;
}

/* ---- Names that several scopes have ---- */

static void mark_distance(struct c_scope *scope, unsigned distance, unsigned depth)
{
    if (scope->distance || depth > MAX_C_NESTING)
        return;
    scope->distance = distance;
    for (size_t i = 0; i < scope->using_count; i++)
        mark_distance(scope->usings[i], distance + 1, depth + 1);
}

unsigned header_distance(const struct c_declared *declared)
{
    const struct c_scope *home = declared->home;

    if (!home || (!declared->qualified && !declared->is_static))
        return 0;
    if (home->distance)
        return home->distance;
    /* An enum class keeps its names to itself, so they yield to all that are in sight. */
    if (home->tagged && home->tagged->is_scoped && home->parent->distance)
        return OUT_OF_SIGHT * MAX_C_NESTING * 2;
    return OUT_OF_SIGHT * MAX_C_NESTING * 3;
}

static const struct c_type *ambiguous(struct c_reader *reader, const struct c_declared *first,
                                      const struct c_declared *second)
{
    const struct c_type *type =
        type_opaque(reader, arena_format(reader->arena, "it may mean %s or %s", first->qualified,
                                         second->qualified));

    if (first->type->kind != C_FUNCTION)
        return type;
    return type_copy(reader, (struct c_type){.kind = C_FUNCTION, .depth = 1, .target = type});
}

static size_t keep_nearest(struct c_reader *reader, struct c_declared *all, size_t count)
{
    struct table nearest = {.arena = reader->arena};
    size_t kept = 0;

    for (size_t i = 0; i < count; i++) {
        void **slot = table_slot(&nearest, slice_of(all[i].name));
        struct c_declared *best = *slot;
        if (!best || header_distance(&all[i]) < header_distance(best)) {
            *slot = best = ARENA_NEW(reader->arena, struct c_declared);
            *best = all[i];
        } else if (header_distance(&all[i]) == header_distance(best) &&
                   strcmp(all[i].qualified, best->qualified) != 0) {
            best->type = ambiguous(reader, best, &all[i]);
            best->access = "ambiguous";
        }
    }
    for (size_t i = 0; i < count; i++) {
        const struct c_declared *best = table_get(&nearest, slice_of(all[i].name));
        if (strcmp(all[i].qualified, best->qualified) != 0)
            continue;
        all[kept] = all[i];
        if (best->access)
            all[kept].type = best->type;
        kept++;
    }
    return kept;
}

void scopes_settle(struct c_reader *reader, const struct c_tagged *root)
{
    struct c_header *header = reader->header;
    struct c_scope *scope = root && root->inner ? root->inner : reader->scopes[0];

    for (unsigned distance = 1; scope; scope = scope->parent, distance += OUT_OF_SIGHT)
        mark_distance(scope, distance, 0);
    header->function_count = keep_nearest(reader, header->functions, header->function_count);
    header->variables->member_count =
        keep_nearest(reader, header->variables->members, header->variables->member_count);
}
