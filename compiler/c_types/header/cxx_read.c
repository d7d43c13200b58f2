/* Cuts C++ into declarations, follows its namespaces, and enters what is declared. */
#include <string.h>

#include "c_types/header/cxx.h"

/* ---- Entering names ---- */

/* A name that only its own scope may know is replaced by the type of the thing that has it. */
static const struct c_type *spelled_through(struct c_reader *reader, const struct c_type *type,
                                            const char *sample)
{
    struct c_type copy = *type;

    if (type->kind == C_POINTER || type->kind == C_ARRAY) {
        copy.target =
            spelled_through(reader, type->target, arena_format(reader->arena, "%s[0]", sample));
        return copy.target == type->target ? type : type_copy(reader, copy);
    }
    if (type->kind != C_UNKNOWN || !type->is_local)
        return type;
    copy.spelling = arena_format(reader->arena, "PFY_TYPE_OF(%s)", sample);
    copy.is_local = false;
    if (strcmp(type->name, "auto") == 0)
        copy.name = copy.spelling;
    return type_copy(reader, copy);
}

static void declare_alias(struct c_reader *reader, struct c_declared declared)
{
    struct c_symbol *entry = scope_entry(reader, reader->scope, declared.name);

    if (declared.type->kind == C_UNKNOWN && declared.type->is_local && !entry->is_closed) {
        struct c_type type = *declared.type;
        type.spelling = entry->name;
        type.is_local = false;
        declared.type = type_copy(reader, type);
    }
    declared.qualified = entry->name;
    declare_typedef(reader, entry, declared);
}

static void declare_value(struct c_declaration *declaration, struct c_declared declared)
{
    struct c_reader *reader = declaration->reader;
    struct c_symbol *entry = scope_entry(reader, reader->scope, declared.name);

    if (!entry->is_closed)
        declared.type = spelled_through(reader, declared.type, entry->name);
    symbol_define(entry, declared.definition);
    entry->is_value = true;
    entry->value_type = declared.type;
    declared.qualified = entry->name;
    declared.may_lack_storage = declaration->holder && declaration->facts->has_initialiser &&
                                !declaration->facts->is_inline;
    declared.is_constexpr = declared.may_lack_storage || declaration->facts->is_constexpr;
    if (!entry->is_closed)
        declare_variable(reader, declared, declaration->facts->has_initialiser);
}

static void declare_field(struct c_reader *reader, struct c_tagged *holder,
                          struct c_declared declared)
{
    if (!reader->scope->access) {
        note_route(holder, &declared);
        if (holder->qualified && !declared.is_bit_field)
            declared.type =
                spelled_through(reader, declared.type,
                                arena_format(reader->arena, "PFY_SAMPLE(%s %s).%s", holder->keyword,
                                             holder->qualified, declared.name));
    }
    declared.definition->order = SIZE_MAX; /* it sees all of its class */
    class_add(reader, holder, declared);
}

void cxx_declare(struct c_declaration *declaration, unsigned words, struct c_declared declared)
{
    struct c_reader *reader = declaration->reader;
    const struct cxx_facts *facts = declaration->facts;
    struct c_tagged *holder = declaration->holder;

    if (declared.name[0] == ':') /* it defines what another scope has declared */
        return;
    declared.home = reader->scope;
    declared.is_static = words & WORD_STATIC;
    if (words & WORD_TYPEDEF) {
        declare_alias(reader, declared);
    } else if (declared.type->kind == C_FUNCTION) {
        struct c_type function = *declared.type;
        function.qualifiers = facts->is_const ? C_CONST : 0;
        declared.type = type_copy(reader, function);
        declared.default_count = facts->default_count;
        declared.is_deleted = facts->is_deleted;
        declared.qualified =
            arena_format(reader->arena, "%s%s", reader->scope->prefix, declared.name);
        if (holder)
            class_add(reader, holder, declared);
        else
            declare_function(reader, declared);
    } else if (holder && !declared.is_static) {
        declare_field(reader, holder, declared);
    } else if (!declared.is_bit_field) {
        declare_value(declaration, declared);
        if (holder)
            class_add(reader, holder, declared);
    }
}

/* ---- using and template ---- */

static void read_using_name(struct c_reader *reader, struct c_range range, struct c_tagged *holder)
{
    struct cxx_name name = read_name(reader, range, true);
    const char *word = name.last->symbol->name;
    struct c_scope *scope = reader->scope;

    if (name.is_one_word || name.after != range.end)
        return;
    if (holder && name.qualifier && name.qualifier->tagged)
        class_adopt(reader, holder, name.qualifier->tagged, word);
    if (holder && !name.symbol)
        return;

    /* A name that was never seen is taken to be a type's or a template's. */
    struct c_symbol stranger = {.name = name.plain, .is_template = true};
    const struct c_symbol *meant = name.symbol ? name.symbol : &stranger;
    if (!scope->parent)
        scope = reader->scopes[1];

    struct c_symbol *entry = scope_entry(reader, scope, word);
    if (!entry->type_definition && !entry->tagged)
        *entry = *meant;
}

static void read_using(struct c_reader *reader, struct c_range range, struct c_tagged *holder)
{
    const struct c_token *first = range.at;
    const struct c_token *equals = find_term(range, '=');

    if (first == range.end)
        return;
    if (equals < range.end && first->symbol) {
        const struct c_type *type = cxx_read_type(reader, (struct c_range){equals + 1, range.end});
        declare_alias(reader, (struct c_declared){first->symbol->name, type, first->span,
                                                  .guard = first->guard});
        return;
    }

    bool is_directive = token_is_word(first, "namespace") || token_is_word(first, "enum");
    range.at += is_directive || token_is_word(first, "typename");
    if (!starts_name(range.at, range.end))
        return;
    if (!is_directive) {
        read_using_name(reader, range, holder);
        return;
    }

    struct c_scope *used = symbol_scope(read_name(reader, range, false).symbol);
    if (used)
        scope_use(reader, reader->scope, used);
}

/* Only the name of a class or alias template is kept, so that its instances can be spelled. */
static void read_template(struct c_reader *reader, struct c_range range)
{
    const struct c_token *at = after_term(range.at, range.end);
    const struct c_token *name = NULL;

    if (at + 1 < range.end && token_is_word(at, "using"))
        name = at + 1;
    else if (at < range.end && token_has_role(at, ROLE_TAG))
        name = find_head(at, range.end).name;
    if (name && name->symbol && after_term(name, range.end) == name + 1)
        scope_entry(reader, reader->scope, name->symbol->name)->is_template = true;
}

static bool is_constructor(const struct c_token *at, const struct c_token *end,
                           const struct c_tagged *holder)
{
    return holder && at->symbol && at->symbol->name == holder->tag && at + 1 < end &&
           at[1].kind == '(' && at[1].extent && at[2].kind != '*';
}

/* Keeps a const operator[] that takes a position, as its result is what the class is a list of. */
static void read_subscript(struct c_reader *reader, struct c_range range,
                           const struct c_token *word, struct c_tagged *holder)
{
    static const char name[] = "operator[]";

    if (range.end - word < 6 || word[1].kind != '[' || word[3].kind != '(' || word[3].extent < 2 ||
        token_after(word + 3) >= range.end || !token_is_word(token_after(word + 3), "const"))
        return;

    struct c_range parameter = token_inside(word + 3);
    const struct c_type *index = cxx_read_type(reader, parameter);
    if (index->kind == C_OPAQUE && --parameter.end > parameter.at) /* without its name */
        index = cxx_read_type(reader, parameter);
    if (index->kind != C_SIGNED && index->kind != C_UNSIGNED)
        return;

    struct c_parameter *position = ARENA_NEW(reader->arena, struct c_parameter);
    struct c_type type = {C_FUNCTION, C_CONST, 1, .parameters = position,
                          .target = cxx_read_type(reader, (struct c_range){range.at, word})};
    position->type = index;
    class_add(reader, holder,
              (struct c_declared){name, type_copy(reader, type), word->span, .guard = word->guard});
}

static void read_one(struct c_reader *reader, struct c_range range, struct c_tagged *holder)
{
    const struct c_token *at = range.at;

    while (at < range.end && at->kind != '=' && at->kind != '{' && at->kind != ':') {
        if (token_is_word(at, "using")) {
            read_using(reader, (struct c_range){at + 1, range.end}, holder);
            return;
        }
        if (token_is_word(at, "template")) {
            read_template(reader, (struct c_range){at, range.end});
            return;
        }
        if (holder && at > range.at && token_is_word(at, "operator"))
            read_subscript(reader, range, at, holder);
        if (holder && is_constructor(at, range.end, holder) && range.end[-2].kind != '=')
            holder->has_constructor = true;
        if (token_is_word(at, "friend") || token_is_word(at, "operator") ||
            token_is_word(at, "catch") || at->kind == '~' || is_constructor(at, range.end, holder))
            return;
        at = after_term(at, range.end);
    }
    if (at > range.at)
        cxx_read_simple(reader, range, holder);
}

/* ---- Namespaces ---- */

static struct c_scope *open_namespace(struct c_reader *reader, struct c_scope *outer,
                                      const char *word, bool is_inline)
{
    struct c_symbol *entry = scope_entry(reader, outer, word);

    if (!entry->scope)
        entry->scope =
            scope_new(reader, outer,
                      *word ? arena_format(reader->arena, "%s::", entry->name) : outer->prefix);
    if (is_inline)
        scope_use(reader, outer, entry->scope);
    return entry->scope;
}

/* Gives the token after the namespace. */
static const struct c_token *read_namespace(struct c_reader *reader, struct c_range range,
                                            bool is_inline)
{
    struct c_scope *outer = reader->scope;
    struct c_scope *scope = outer;
    const struct c_token *at = range.at + 1;
    unsigned depth = reader->depth;

    if (at + 2 < range.end && at->symbol && at[1].kind == '=' && starts_name(at + 2, range.end)) {
        struct cxx_name name = read_name(reader, (struct c_range){at + 2, range.end}, false);
        struct c_symbol *entry = scope_entry(reader, outer, at->symbol->name);
        entry->scope = entry->scope ? entry->scope : symbol_scope(name.symbol);
        return name.after;
    }
    for (; at < range.end && at->kind != '{' && at->kind != ';'; at = token_after(at)) {
        is_inline |= token_is_word(at, "inline");
        if (at->symbol && !at->symbol->keyword && depth < MAX_C_NESTING &&
            (scope == outer || at[-1].kind == TOKEN_SCOPE || token_is_word(at - 1, "inline"))) {
            scope = open_namespace(reader, scope, at->symbol->name, is_inline);
            is_inline = false;
            depth++;
        }
    }
    if (at == range.end || at->kind == ';')
        return at;
    if (scope == outer) {
        scope = open_namespace(reader, outer, "", true);
        reader->header->has_unnamed_namespace = true;
    }

    /* The standard library's types are known by what they offer, whichever library it is. */
    struct c_range body = at->extent ? token_inside(at) : (struct c_range){at + 1, range.end};
    if (depth < MAX_C_NESTING && (reader->in_prelude || strcmp(scope->prefix, "std::") != 0)) {
        unsigned outer_depth = reader->depth;
        reader->scope = scope;
        reader->depth = depth + 1;
        cxx_read_declarations(reader, body, NULL);
        reader->depth = outer_depth;
        reader->scope = outer;
    }
    return body.end + (body.end < range.end);
}

/* ---- Cutting ---- */

/* The access that holds again after the labels in a branch that few builds take. */
struct resumption {
    const struct c_guard *guard;
    const char *access;
};

/* Gives the token after a label such as `public:` or Qt's `public slots:`, or NULL. */
static const struct c_token *read_access(struct c_scope *scope, struct c_range rest,
                                         struct resumption *resumption)
{
    const struct c_token *at = rest.at;
    bool is_public = token_is_word(at, "public");
    const struct c_token *colon = at + 1 < rest.end && at[1].symbol ? at + 2 : at + 1;

    if (resumption->guard && !guard_is_within(at->guard, resumption->guard)) {
        scope->access = resumption->access;
        resumption->guard = NULL;
    }
    if (colon >= rest.end || colon->kind != ':' ||
        !(is_public || token_is_word(at, "private") || token_is_word(at, "protected")))
        return NULL;
    if (guard_is_unlikely(at->guard) && !resumption->guard)
        *resumption = (struct resumption){at->guard, scope->access};
    scope->access = is_public ? NULL : at->symbol->name;
    return colon + 1;
}

/* Braces end a declaration as a function's body does, unless more of it follows them. */
static bool ends_declaration(const struct c_token *brace, const struct c_token *end)
{
    const struct c_token *next = token_after(brace);

    return next >= end || next->kind != ',';
}

void cxx_read_declarations(struct c_reader *reader, struct c_range range, struct c_tagged *holder)
{
    const struct c_token *start = range.at;
    bool in_initialiser = false;
    bool is_operator = false;
    struct resumption resumption = {0};

    for (const struct c_token *at = range.at; at < range.end && !reader->gave_up;) {
        const struct c_token *next = after_term(at, range.end);
        const struct c_token *restart =
            holder ? read_access(reader->scope, (struct c_range){at, range.end}, &resumption)
                   : NULL;

        if (token_is_word(at, "namespace") && !holder &&
            (at == start || !token_is_word(at - 1, "using"))) {
            restart = read_namespace(reader, (struct c_range){at, range.end},
                                     at > start && token_is_word(at - 1, "inline"));
        } else if (token_has_role(at, ROLE_TAG)) {
            next = find_head(at, range.end).after;
        } else if (at->kind == '{' && at > start && at[-1].kind == TOKEN_STRING) {
            restart = at + 1; /* into extern "C" */
        } else if (at->kind == ';' || at->kind == '}' ||
                   (at->kind == '{' && !in_initialiser && ends_declaration(at, range.end))) {
            read_one(reader, (struct c_range){start, at->kind == '{' ? next : at}, holder);
            restart = next;
        }
        is_operator = !restart && (is_operator || token_is_word(at, "operator"));
        in_initialiser = !restart && (in_initialiser || (at->kind == '=' && !is_operator));
        at = restart ? restart : next;
        start = restart ? restart : start;
    }
    read_one(reader, (struct c_range){start, range.end}, holder);
}

/* So that each `>` closes one list of template arguments. */
static void split_shifts(struct c_reader *reader)
{
    struct c_range all = tokens_range(&reader->tokens);

    reader->tokens = (struct c_tokens){0};
    for (; all.at < all.end; all.at++) {
        struct c_token token = *all.at;
        if (token.kind == TOKEN_SHIFT_RIGHT) {
            token.kind = '>';
            token.span.start = token.span.end - 1;
            tokens_add(reader, &reader->tokens, token);
            token.follows_space = false;
        }
        tokens_add(reader, &reader->tokens, token);
    }
}

void cxx_read_file(struct c_reader *reader)
{
    if (!reader->scope) {
        reader->scope = scope_new(reader, NULL, "");
        /* Holds the names that using-declarations bring to file scope. */
        scope_use(reader, reader->scope, scope_new(reader, reader->scope, ""));
    }
    split_shifts(reader);
    pair_brackets(reader);
    cxx_read_declarations(reader, tokens_range(&reader->tokens), NULL);
}
