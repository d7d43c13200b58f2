/* Opens the user's headers, and writes what generated files need to read their structs. */
#include "c_types/structs/binding.h"

#include <string.h>

#include "read/decode/decode.h"
#include "read/decode/files.h"

/* ---- Headers ---- */

static bool is_found_below(struct compilation *compilation, const char *name, const char *identity)
{
    const struct names *dirs = &compilation->options->include_dirs;

    for (size_t i = 0; i < dirs->count; i++) {
        const char *path = arena_format(compilation->arena, "%s/%s", dirs->items[i], name);
        /* The C compiler stops at the first file of this name. */
        const char *found = find_file(compilation, path, NULL);
        if (found && strcmp(found, path) == 0)
            return strcmp(file_identity(compilation->arena, path), identity) == 0;
    }
    return false;
}

/* The shortest end of `path` that leads to the same file from a -I folder, or NULL. */
static const char *end_below_include_dirs(struct compilation *compilation, const char *path)
{
    const char *identity = file_identity(compilation->arena, path);
    char *rest = arena_copy(compilation->arena, path, strlen(path));
    const char *name = NULL;

    while (*rest) {
        char *part = rest + (path_basename(rest) - rest);
        name = name ? arena_format(compilation->arena, "%s/%s", part, name)
                    : arena_copy(compilation->arena, part, strlen(part));
        if (is_found_below(compilation, name, identity))
            return name;
        *(part == rest ? part : part - 1) = '\0';
    }
    return NULL;
}

static void add_include(struct binding *binding, const struct source *source)
{
    struct compilation *compilation = binding->compilation;
    const char *name = end_below_include_dirs(compilation, source->path);
    const char *resolved = path_resolve(binding->arena, source->path);
    if (!name && resolved)
        name = end_below_include_dirs(compilation, resolved);
    if (!name)
        name = source->name;
    names_add(binding->arena, &binding->includes, name);
}

/* ---- The struct ---- */

static const char *suggest_struct(const struct binding *binding, const char *name)
{
    struct suggestion suggestion = {.typed = name};

    for (size_t i = 0; i < binding->header->tagged_count; i++) {
        const struct c_tagged *tagged = binding->header->tagged[i];
        if (!tagged->is_complete || tagged->is_presumed || strcmp(tagged->keyword, "enum") == 0)
            continue;
        if (tagged->route.name && !tagged->route.holder)
            suggestion_offer(&suggestion, tagged->route.name);
        if (tagged->tag)
            suggestion_offer(&suggestion, tagged->tag);
        if (tagged->qualified)
            suggestion_offer(&suggestion, tagged->qualified);
    }
    if (!suggestion.best)
        return "--struct takes a struct's tag or its typedef name";
    return arena_format(binding->arena, "did you mean '%s'?", suggestion.best);
}

static bool is_defined_record(const struct c_tagged *tagged)
{
    return tagged && tagged->is_complete && strcmp(tagged->keyword, "enum") != 0;
}

static void report_no_struct(struct binding *binding, const char *name,
                             const struct c_symbol *symbol)
{
    struct diagnostics *diagnostics = binding->compilation->diagnostics;
    const struct c_declared *alias = symbol ? symbol->type_definition : NULL;
    const struct c_type *type = alias ? alias->type : NULL;
    const struct c_tagged *tagged = type ? type->tagged : symbol ? symbol->tagged : NULL;

    if (symbol && (symbol->is_template || symbol->is_closed || (type && type->spelling)))
        report_error(diagnostics, alias ? alias->span : NO_SPAN,
                     "bind a struct that has it as a public field", "'%s' is %s", name,
                     symbol->is_closed ? "not public"
                                       : "a template, or a type that the headers do not define");
    else if (tagged && !tagged->is_complete)
        report_error(diagnostics, NO_SPAN, "add the header that defines it with --header",
                     "'%s' is declared in the headers, but not defined", name);
    else if (type && type->kind == C_OPAQUE)
        report_error(diagnostics, alias->span, NULL, "cannot read '%s': %s", name, type->problem);
    else if (alias || tagged)
        report_error(diagnostics, alias ? alias->span : NO_SPAN,
                     "--struct takes a struct's tag or its typedef name", "'%s' is not a struct",
                     name);
    else
        report_error(diagnostics, NO_SPAN, suggest_struct(binding, name),
                     "the headers define no struct '%s'", name);
}

static bool find_root(struct binding *binding)
{
    const char *name = binding->compilation->options->struct_name;
    struct c_found found = header_find_type(binding->header, name);
    const struct c_symbol *symbol = found.symbol;
    const struct c_type *alias =
        symbol && symbol->type_definition ? symbol->type_definition->type : NULL;
    struct c_type *root = ARENA_NEW(binding->arena, struct c_type);

    if (symbol && found.rival) {
        report_error(binding->compilation->diagnostics, NO_SPAN, "give --struct the whole name",
                     "'%s' may mean %s or %s", name, symbol->name, found.rival->name);
        return false;
    }
    root->kind = C_RECORD;
    binding->root = root;
    if (symbol && is_defined_record(symbol->tagged)) {
        root->tagged = symbol->tagged;
        binding->root_name = type_spelling(binding, root);
    } else if (alias && is_defined_record(alias->tagged)) {
        root->tagged = alias->tagged;
        binding->root_name = alias->qualifiers & C_CONST ? type_spelling(binding, root)
                                                         : typedef_spelling(binding, symbol->name);
        root->qualifiers = alias->qualifiers;
    }
    if (!binding->root_name || !tagged_sample(binding, root->tagged)) {
        report_no_struct(binding, name, symbol);
        return false;
    }
    return true;
}

struct binding *binding_of_sources(struct compilation *compilation,
                                   const struct source *const *sources, size_t count)
{
    struct binding *binding = ARENA_NEW(compilation->arena, struct binding);
    size_t errors = compilation->diagnostics->errors;

    binding->compilation = compilation;
    binding->arena = compilation->arena;
    binding->callables.arena = binding->aliases.arena = compilation->arena;
    binding->alias_definitions.arena = binding->constant_aliases.arena = compilation->arena;
    binding->reviewed.arena = binding->explanation.arena = compilation->arena;
    binding->meanings.arena = binding->constant_layouts.arena = compilation->arena;
    binding->header = header_read(compilation, sources, count);
    if (compilation->diagnostics->errors != errors || !find_root(binding))
        return NULL;

    for (size_t i = 0; i < count; i++)
        add_include(binding, sources[i]);
    binding->records =
        arena_alloc(binding->arena, binding->header->tagged_count * sizeof(struct record *));
    index_enumerators(binding);
    index_functions(binding);
    index_macros(binding);
    binding_forget_uses(binding);
    return apply_field_options(binding) ? binding : NULL;
}

struct binding *binding_open(struct compilation *compilation)
{
    const struct names *headers = &compilation->options->headers;
    const struct source **sources =
        arena_alloc(compilation->arena, headers->count * sizeof(struct source *));

    for (size_t i = 0; i < headers->count; i++) {
        const char *path = find_file(compilation, headers->items[i], NULL);
        sources[i] =
            load_source(compilation, path ? path : headers->items[i], INPUT_HEADER, NO_SPAN);
        if (!sources[i])
            return NULL;
    }
    return binding_of_sources(compilation, sources, headers->count);
}

const char *binding_type_name(const struct binding *binding)
{
    return binding->root_name;
}

/* ---- Generated files ---- */

const struct span *binding_declaration(const struct binding *binding, const char *name)
{
    const struct c_symbol *symbol = header_symbol(binding->header, name);
    const struct c_declared *const *found = table_get(&binding->functions.exact, slice_of(name));

    if (symbol && symbol->type_definition)
        return &symbol->type_definition->span;
    if (!found)
        found = table_get(&binding->enumerators.exact, slice_of(name));
    return found ? &(*found)->span : NULL;
}

void binding_forget_uses(struct binding *binding)
{
    struct arena *arena = binding->arena;

    binding->uses = (struct uses){.known.arena = arena,
                                  .fields.arena = arena,
                                  .assertions.arena = arena,
                                  .enum_names.arena = arena};
}

void binding_emit_declarations(struct binding *binding, struct buffer *out)
{
    const struct options *options = binding->compilation->options;

    if (binding->header->is_cxx)
        buffer_format(
            out,
            "#ifndef __cplusplus\n#error \"compile as C++: the headers of %s are C++\"\n#endif\n\n",
            binding->root_name);
    buffer_format(out, "#include \"%s\"\n\n",
                  binding->reads_objects ? "pfy_generated.h" : "pfy_gen_types.h");
    for (size_t i = 0; i < binding->includes.count; i++) {
        const char *name = binding->includes.items[i];
        if (options->namesake_path && strcmp(name, path_basename(options->namesake_path)) == 0)
            name = options->namesake_path;
        buffer_format(out, "#include \"%s\"\n", name);
    }
    buffer_add_text(out, buffer_text(&binding->alias_definitions));
}

void binding_emit_support(struct binding *binding, struct buffer *out)
{
    struct buffer boxes = {.arena = binding->arena};

    write_boxes(binding, &boxes);
    for (size_t i = 0; i < binding->called_count; i++)
        assume_function(binding, binding->called[i]);

    /* An enum's names and a box's fields include some that the template never asked for. */
    buffer_add_text(out, "PFY_ALLOW_DEPRECATED\n\n");
    if (binding->constant_aliases.len)
        buffer_format(out, "/* Variables below would hide these. */\n%s\n",
                      binding->constant_aliases.data);
    if (binding->uses.assertions.len)
        buffer_format(out, "/* What pfyc read in the headers. */\n%s\n",
                      binding->uses.assertions.data);
    buffer_add_text(out, buffer_text(&binding->uses.enum_names));
    if (boxes.len)
        buffer_format(out, "%s\n", boxes.data);
    buffer_add_text(out, "PFY_END_DEPRECATED\n");
}
