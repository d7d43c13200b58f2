/* Cuts a header's tokens into declarations, and has each of them read. */
#include <string.h>

#include "c_types/header/c_grammar.h"
#include "c_types/header/cxx.h"

enum {
    BASE_WORK = 1000 * 1000
};

/* ---- Brackets ---- */

static int opener_of(int closer)
{
    return closer == ')' ? '(' : closer == ']' ? '[' : closer == '}' ? '{' : 0;
}

/* Pairs brackets so that they always nest. A brace closes whatever is still open inside it. */
void pair_brackets(struct c_reader *reader)
{
    struct c_token *tokens = reader->tokens.items;
    uint32_t *open = arena_alloc(reader->arena, reader->tokens.count * sizeof *open);
    size_t depth = 0;
    size_t braces = 0;

    for (uint32_t i = 0; i < reader->tokens.count; i++) {
        int kind = tokens[i].kind;
        if (kind == '(' || kind == '[' || kind == '{') {
            open[depth++] = i;
            braces += kind == '{';
            continue;
        }
        if (kind == '}' && braces) {
            braces--;
            while (tokens[open[depth - 1]].kind != '{')
                depth--;
        }
        if (depth && tokens[open[depth - 1]].kind == opener_of(kind)) {
            depth--;
            tokens[open[depth]].extent = i - open[depth];
        }
    }
}

/* ---- Declarations that make no sense ---- */

static void declare_unreadable(struct c_declaration *declaration, const struct c_token *name,
                               struct c_specifiers specifiers, bool is_function)
{
    struct c_declarator declarator = {name, NULL};

    if (is_function)
        declarator = declarator_derive(declaration->reader, declarator, function_step(NULL));
    declare_name(declaration, specifiers, declarator, NULL);
}

/* Enters the names that the grammar did not get to, so that a use of one can be explained. */
static void salvage_names(struct c_declaration *declaration)
{
    const char *problem = declaration->facts ? "pfyc cannot read its declaration"
                                             : "pfyc cannot read its declaration as C";
    struct c_specifiers specifiers = {.named = type_opaque(declaration->reader, problem)};
    size_t depth = 0;

    for (size_t i = 0; i < declaration->count; i++) {
        const struct c_terminal *terminal = &declaration->terminals[i];
        if (terminal->kind == TERMINAL_WORD)
            specifiers.words |= terminal->token->symbol->keyword->bits;
        if (terminal->kind == '(' || (terminal->kind == ')' && terminal->token->kind == '('))
            depth = terminal->kind == '(' ? depth + 1 : depth - 1;
        if (terminal->kind == TERMINAL_NAME && depth == 0 &&
            (!declaration->last_declared || terminal->token > declaration->last_declared))
            declare_unreadable(declaration, terminal->token, specifiers,
                               i + 1 < declaration->count && terminal[1].kind == '(');
    }
}

/* A line such as FIELD(int, x); may well declare any word that it holds. */
static void salvage_macro_call(struct c_declaration *declaration, const struct c_token *macro)
{
    const char *problem =
        arena_format(declaration->reader->arena,
                     "it is declared through %s(), which pfyc cannot expand", macro->symbol->name);
    struct c_specifiers specifiers = {.named = type_opaque(declaration->reader, problem)};
    struct c_range arguments = token_inside(macro + 1);

    for (const struct c_token *at = arguments.at; at < arguments.end; at++) {
        if (at->symbol && !at->symbol->keyword && !at->symbol->type_definition)
            declare_unreadable(declaration, at, specifiers, false);
    }
}

void read_declaration(struct c_declaration *declaration, struct c_range range)
{
    if (!declaration->facts)
        declaration->written = range;
    sift_declaration(declaration, range);
    if (declaration->holder && declaration->count == 1 &&
        declaration->terminals->kind == TERMINAL_TYPE_MACRO &&
        declaration->terminals->token + 1 < range.end)
        salvage_macro_call(declaration, declaration->terminals->token);
    else if (declaration->count && c_grammar_parse(declaration) != 0)
        salvage_names(declaration);
}

/* ---- Cutting ---- */

static bool is_access_label(const struct c_token *at, const struct c_token *end)
{
    return at + 1 < end && at[1].kind == ':' &&
           (token_is_word(at, "public") || token_is_word(at, "protected") ||
            token_is_word(at, "private"));
}

/* Whether a brace opens a function's body, or something else that needs no semicolon after it. */
static bool opens_block(const struct c_token *at, bool in_initialiser)
{
    return at->kind == '{' && !in_initialiser;
}

void read_declarations(struct c_reader *reader, struct c_range range, struct c_tagged *holder)
{
    const struct c_token *start = range.at;
    bool in_initialiser = false;

    for (const struct c_token *at = range.at; at < range.end;) {
        const struct c_token *next = token_after(at);
        if (token_has_role(at, ROLE_TAG)) {
            next = find_tag_parts(at, range.end).after;
        } else if (at->kind == '{' && at > start && at[-1].kind == TOKEN_STRING) {
            start = next = at + 1; /* into extern "C" */
        } else if (at == start && is_access_label(at, range.end)) {
            start = next = at + 2;
        } else if (at->kind == ';' || at->kind == '}' || opens_block(at, in_initialiser)) {
            read_declaration(&(struct c_declaration){reader, .holder = holder},
                             (struct c_range){start, at});
            start = next;
            in_initialiser = false;
        } else if (at->kind == '=') {
            in_initialiser = at == start || !token_is_word(at - 1, "operator");
        }
        at = next;
    }
    read_declaration(&(struct c_declaration){reader, .holder = holder},
                     (struct c_range){start, range.end});
}

static void read_sources(struct c_reader *reader, const struct source *const *sources, size_t count)
{
    reader->tokens = (struct c_tokens){0};
    for (size_t i = 0; i < count; i++)
        preprocess(reader, sources[i]);
    if (reader->header->is_cxx) {
        cxx_read_file(reader);
        return;
    }
    pair_brackets(reader);
    read_declarations(reader, tokens_range(&reader->tokens), NULL);
}

static struct c_header *read_as(struct compilation *compilation,
                                const struct source *const *sources, size_t count,
                                struct table *loaded, bool is_cxx)
{
    struct arena *arena = compilation->arena;
    struct c_reader *reader = ARENA_NEW(arena, struct c_reader);
    struct c_header *header = ARENA_NEW(arena, struct c_header);
    const struct source *prelude = vocabulary_prelude(arena, is_cxx);

    *reader = (struct c_reader){
        compilation,      arena, header, .files = {.arena = arena}, .work_left = BASE_WORK,
        .sources = loaded};
    header->is_cxx = is_cxx;
    header->reader = reader;
    header->symbols.arena = arena;
    header->variables = tagged_new(reader, "extern", NULL);
    header->variables->is_file_scope = header->variables->is_presumed = true;
    vocabulary_install(reader);
    reader->in_prelude = true;
    read_sources(reader, &prelude, 1);
    reader->in_prelude = false;
    read_sources(reader, sources, count);
    return header;
}

/* ---- C or C++ ---- */

static bool is_named_as_cxx(const struct source *source)
{
    const char *dot = strrchr(source->path, '.');

    return dot && (strcmp(dot, ".hpp") == 0 || strcmp(dot, ".hh") == 0 || strcmp(dot, ".hxx") == 0);
}

static const struct c_tagged *root_in(const struct c_header *header, const char *name)
{
    const struct c_symbol *symbol = name ? header_find_type(header, name).symbol : NULL;
    const struct c_tagged *tagged = symbol_tagged(symbol);

    if (symbol && symbol->type_definition && (!tagged || !tagged->is_complete))
        tagged = symbol->type_definition->type->tagged;
    return tagged && tagged->is_complete ? tagged : NULL;
}

/* What C can read stays C, whatever it keeps for C++ under an #if. */
const struct c_header *header_read(struct compilation *compilation,
                                   const struct source *const *sources, size_t count)
{
    const char *name = compilation->options->struct_name;
    struct table *loaded = ARENA_NEW(compilation->arena, struct table);
    size_t errors = compilation->diagnostics->errors;
    const struct c_header *as_c = NULL;
    bool is_cxx = name && strstr(name, "::");

    loaded->arena = compilation->arena;
    for (size_t i = 0; i < count; i++)
        is_cxx |= is_named_as_cxx(sources[i]);
    if (!is_cxx) {
        as_c = read_as(compilation, sources, count, loaded, false);

        const struct c_tagged *root = root_in(as_c, name);
        is_cxx = cxx_is_evident(as_c->reader, root ? root->guard : NULL);
        if (compilation->diagnostics->errors != errors || (!is_cxx && (root || !name)))
            return as_c;
    }

    const struct c_header *as_cxx = read_as(compilation, sources, count, loaded, true);
    const struct c_tagged *root = root_in(as_cxx, name);
    scopes_settle(as_cxx->reader, root);
    return is_cxx || root || as_cxx->tagged_count > as_c->tagged_count ? as_cxx : as_c;
}
