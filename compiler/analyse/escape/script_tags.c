#include "analyse/escape/script_tags.h"

#include "analyse/builtins/builtins.h"
#include "analyse/escape/word.h"
#include "tree/build.h"
#include "tree/doubts.h"
#include "tree/visit.h"

enum {
    LONGEST_MINIFIED_NAME = 2,
    LONG_LINE = 300,
    LONGEST_DATE_PATTERN = 40,
    MOST_TESTED_STEPS = 8
};

struct paths {
    const struct expr **items;
    size_t count;
};

/* What a tag is made of. */
struct parts {
    struct compilation *compilation; /* NULL if calls need no checking */
    struct arena *arena;
    struct paths keys, callees;
    bool has_unquoted_argument, has_impossible_call, has_long_name;
    bool has_variable, has_other_syntax;
};

static bool is_unquoted(const struct expr *arg)
{
    return arg->kind == EXPR_LITERAL && !arg->is_expanded && arg->literal.kind == PFY_KIND_STRING &&
           *span_text(arg->span).data != '"' && !byte_is_digit(*span_text(arg->span).data);
}

static bool builtin_takes(const struct compilation *compilation, const struct expr *call)
{
    struct diagnostics unheard = {.text = {.arena = compilation->arena},
                                  .errors = MAX_SHOWN_MESSAGES + 1};
    struct compilation trial = *compilation;

    trial.diagnostics = &unheard;
    builtin_check_call(&trial, call);
    return unheard.errors == MAX_SHOWN_MESSAGES + 1;
}

static void add_path(struct parts *parts, struct paths *paths, const struct expr *expr)
{
    const struct path *path = &expr->path;

    paths->items = (const struct expr **)arena_extend(parts->arena, (void *)paths->items,
                                                      paths->count, sizeof(struct expr *));
    paths->items[paths->count++] = expr;
    parts->has_variable |= path->root != ROOT_DATA || !path->step_count;
    parts->has_long_name |= path->step_count && strlen(path->steps[0].key) > LONGEST_MINIFIED_NAME;
}

static void collect(const struct visitor *visitor, struct expr *expr)
{
    struct parts *parts = visitor->user;

    parts->has_variable |= expr->is_expanded;
    if (expr->kind == EXPR_PATH && expr->path.root == ROOT_OPERAND) {
        parts->has_other_syntax = true;
    } else if (expr->kind == EXPR_PATH) {
        add_path(parts, &parts->keys, expr);
    } else if (expr->kind == EXPR_CALL) {
        const struct call *call = expr->call;

        if (call->callee)
            add_path(parts, &parts->callees, call->callee);
        parts->has_other_syntax |= !call->callee || call->no_function != NO_FUNCTION_GIVES_CALLEE;
        parts->has_impossible_call |=
            parts->compilation && (!call->native || !builtin_takes(parts->compilation, expr));
        for (struct expr *arg = call->args; arg; arg = arg->next) {
            parts->has_unquoted_argument |= is_unquoted(arg);
            collect(visitor, arg);
        }
    } else {
        parts->has_other_syntax |= expr->kind == EXPR_RAW || expr->kind == EXPR_BLOCK ||
                                   expr->kind == EXPR_CONCAT || expr->kind == EXPR_LOOP;
        for (struct expr *operand = expr->operands; operand; operand = operand->next)
            collect(visitor, operand);
    }
}

static struct parts parts_of(struct arena *arena, struct compilation *compilation,
                             const struct node *tag)
{
    struct parts parts = {.compilation = compilation, .arena = arena};

    collect(&(struct visitor){.user = &parts}, tag->print.value);
    return parts;
}

/* ---- Conditions ---- */

static struct expr *any_of(struct arena *arena, struct span span)
{
    return expr_new(arena, EXPR_ANY, span);
}

static void add_test(struct arena *arena, struct expr *any, enum predicate predicate,
                     const struct expr *path, size_t step_count)
{
    struct expr *start = expr_path(arena, path->span, path->path.root);

    start->path.variable = path->path.variable;
    start->path.steps = path->path.steps;
    start->path.step_count = step_count;

    struct expr *test = expr_is(arena, predicate, start);
    test->next = any->operands;
    any->operands = test;
}

static struct expr *add_name_tests(struct arena *arena, struct expr *any, enum predicate predicate,
                                   struct paths paths)
{
    for (size_t i = 0; i < paths.count; i++)
        add_test(arena, any, predicate, paths.items[i],
                 predicate == IS_FUNCTION ? paths.items[i]->path.step_count : 1);
    return any;
}

static struct expr *has_a_key(const struct parts *parts, struct span span)
{
    return add_name_tests(parts->arena, any_of(parts->arena, span), IS_PRESENT, parts->keys);
}

static struct expr *is_tag(const struct parts *parts, struct span span, bool keys_count)
{
    struct expr *any = keys_count ? has_a_key(parts, span) : any_of(parts->arena, span);

    return add_name_tests(parts->arena, any, IS_FUNCTION, parts->callees);
}

static struct node *source_of(struct arena *arena, const struct node *tag)
{
    return node_text(arena, tag->span, span_text(tag->span));
}

struct node *null_or_source(struct arena *arena, const struct node *tag)
{
    struct parts parts = parts_of(arena, NULL, tag);
    struct node *null = node_text(arena, tag->span, slice_of("null"));
    struct expr *known = any_of(arena, tag->span);

    for (size_t i = 0; i < parts.keys.count; i++) {
        const struct expr *key = parts.keys.items[i];
        size_t steps = key->path.step_count;
        bool is_named = key->path.variable && key->path.variable->name;

        if (is_named && !steps)
            return null;
        if (is_named)
            add_test(arena, known, IS_NIL, key, 0);
        for (size_t count = 1; count < steps && count < MOST_TESTED_STEPS; count++)
            add_test(arena, known, IS_NULL, key, count);
        if (steps)
            add_test(arena, known, IS_PRESENT, key, steps);
    }
    for (size_t i = 0; i < parts.callees.count; i++) {
        const struct expr *callee = parts.callees.items[i];
        if (callee->path.step_count)
            add_test(arena, known, IS_FUNCTION, callee, callee->path.step_count);
    }
    return known->operands ? node_if(arena, tag->span, known, null, source_of(arena, tag))
                           : source_of(arena, tag);
}

/* ---- The text around a tag ---- */

static bool ends_script_line(const char *at)
{
    return *at == '\n' || *at == '\r' ||
           (*at == '<' && strncmp(at + 1 + (at[1] == '/'), "script", strlen("script")) == 0);
}

/* Counts the script's own part of the line, as a whole page may be on one. */
static bool is_on_long_line(const struct node *tag)
{
    const struct source *source = tag->span.source;
    size_t start = tag->span.start;
    size_t end = start;

    while (start && end - start < LONG_LINE && !ends_script_line(source->text + start - 1))
        start--;
    while (end < source->len && end - start < LONG_LINE && !ends_script_line(source->text + end))
        end++;
    return end - start == LONG_LINE;
}

/* Date libraries put brackets around a pattern's plain words, as in "HH:mm [GMT]". */
static bool is_in_date_pattern(const struct node *tag, const struct verdict *verdict)
{
    const char *text = tag->span.source->text;
    size_t at = tag->span.start;

    if (verdict->script_place != IN_SCRIPT_STRING)
        return false;
    while (at && tag->span.start - at < LONGEST_DATE_PATTERN && !byte_is_any(text[at - 1], "\"'`"))
        at--;
    for (; text[at] && at < tag->span.end + LONGEST_DATE_PATTERN && !byte_is_any(text[at], "\"'`");
         at++) {
        if (strncmp(text + at, "YYYY", 4) == 0 || strncmp(text + at, ":mm", 3) == 0)
            return true;
    }
    return false;
}

static bool is_in_square_brackets(const struct script_tags *tags, const struct node *tag)
{
    const char *open = tags->compilation->options->open_delimiter;

    return *span_text(tag->span).data == '[' && (!open || strcmp(open, "[") == 0) &&
           tag->print.on_nil != NIL_IS_OWN_TEXT;
}

/* As in [A | text], which is meant for a key that may be absent. */
static bool has_fallback(const struct node *tag)
{
    const struct expr *value = tag->print.value;

    if (value->kind != EXPR_FIRST_SET)
        return false;

    for (const struct expr *operand = value->operands; operand->next; operand = operand->next) {
        if (strncmp(operand->span.source->text + operand->span.end, "||", 2) != 0)
            return true;
    }
    return false;
}

/* Without a struct to ask, one letter or a repeated one is more likely a key. */
static bool is_class_of_letters(const struct script_tags *tags, struct slice source)
{
    bool has_struct = tags->compilation->options->struct_name;

    for (size_t i = 1; i + 1 < source.len; i++) {
        char byte = source.data[i];
        if (!byte_is_letter(byte) && byte != '|' && byte != ' ')
            return false;
        if (!has_struct && byte != '|' && memchr(source.data, byte, i))
            return false;
    }
    return has_struct || source.len > strlen("[A]");
}

/* ---- Decisions ---- */

static void add_doubt(struct script_tags *tags, struct doubt doubt)
{
    void **slot = table_slot(&tags->doubted, slice_of(doubt.message));

    if (*slot)
        return;
    *slot = *tags->last_doubt = ARENA_NEW(tags->compilation->arena, struct doubt);
    **tags->last_doubt = doubt;
    tags->last_doubt = &(*tags->last_doubt)->next;
}

/* A loop's variable is known to exist. */
static struct expr *names_data(const struct parts *parts, struct span span)
{
    return parts->has_variable ? expr_literal(parts->arena, span, pfy_bool(true))
                               : has_a_key(parts, span);
}

void doubt_index(struct script_tags *tags, const struct node *tag)
{
    struct arena *arena = tags->compilation->arena;
    struct parts parts = parts_of(arena, NULL, tag);

    if (!is_in_square_brackets(tags, tag) || !parts.keys.count ||
        tags->compilation->options->dialect != DIALECT_PERSONIFY ||
        (!parts.has_long_name && is_on_long_line(tag)))
        return;

    const char *source = span_excerpt(arena, tag->span);
    add_doubt(tags,
              (struct doubt){
                  .span = tag->span,
                  .condition = names_data(&parts, tag->span),
                  .message = arena_format(
                      arena, "%s names data, but is taken for a script's index and stays", source),
                  .hint = arena_format(arena,
                                       "write [%s] to index by the data, or [= %s for "
                                       "the data alone" OR_VERBATIM,
                                       source, source + 1)});
}

static void doubt_short_key(struct script_tags *tags, const struct node *tag,
                            const struct parts *parts, bool is_replaced)
{
    struct arena *arena = parts->arena;

    if (!parts->keys.count)
        return;
    add_doubt(
        tags,
        (struct doubt){
            .span = tag->span,
            .condition = names_data(parts, tag->span),
            .message = arena_format(arena, "%s names data, and %s, but this script looks minified",
                                    span_excerpt(arena, tag->span),
                                    is_replaced ? "is replaced by it" : "is taken for JavaScript"),
            .hint = "if it is a tag, give it a longer key or a shorter line" OR_VERBATIM});
}

static void doubt_call(struct script_tags *tags, const struct node *tag, const struct parts *parts)
{
    struct arena *arena = parts->arena;
    struct span span = tag->span;

    if (!parts->keys.count || parts->has_variable)
        return;

    struct expr *is_kept = expr_operator(arena, EXPR_NOT, span, is_tag(parts, span, false), NULL);
    add_doubt(
        tags,
        (struct doubt){
            .span = span,
            .condition = expr_operator(arena, EXPR_ALL, span, has_a_key(parts, span), is_kept),
            .message = arena_format(
                arena, "%s names data, but the call cannot be made, so it stays as JavaScript",
                span_excerpt(arena, span)),
            .hint = "check the function's name and its arguments" OR_VERBATIM});
}

/* A context's keys are not known before the render, so there it is the render that fails. */
static void refuse_if_tag(struct script_tags *tags, struct node *tag, struct expr *condition,
                          const struct refusal *refusal)
{
    struct arena *arena = tags->compilation->arena;

    add_doubt(tags, (struct doubt){.span = tag->span,
                                   .condition = condition,
                                   .level = DOUBT_ERROR,
                                   .message = arena_format(arena, "%s cannot be made safe %s",
                                                           span_excerpt(arena, tag->span),
                                                           refusal->reason),
                                   .hint = refusal->hint});
    tag->kind = NODE_FAIL;
}

static void guard(struct arena *arena, struct node *tag, struct expr *condition)
{
    struct node *inner = ARENA_NEW(arena, struct node);
    struct node *next = tag->next;

    *inner = *tag;
    inner->next = NULL;
    *tag = *node_if(arena, tag->span, condition, inner, source_of(arena, tag));
    tag->next = next;
}

static bool has_variable_callee(const struct parts *parts)
{
    for (size_t i = 0; i < parts->callees.count; i++) {
        if (parts->callees.items[i]->path.root != ROOT_DATA)
            return true;
    }
    return false;
}

bool keep_if_javascript(struct script_tags *tags, struct node *tag, const struct verdict *verdict)
{
    if (!is_in_square_brackets(tags, tag))
        return false;

    struct arena *arena = tags->compilation->arena;
    struct parts parts = parts_of(arena, tags->compilation, tag);
    bool in_regex = verdict->script_place == IN_SCRIPT_REGEX;
    if (parts.has_other_syntax || has_variable_callee(&parts) ||
        (!parts.keys.count && !parts.callees.count) || (has_fallback(tag) && !in_regex))
        return false;

    bool is_long = !verdict->in_handler && is_on_long_line(tag);
    bool is_minified = is_long && (!parts.has_long_name || is_in_date_pattern(tag, verdict));
    bool calls_count = is_long || verdict->script_place != IN_SCRIPT_STRING || verdict->refusal;
    bool is_own_call = calls_count && (parts.has_impossible_call ||
                                       (parts.has_unquoted_argument && !parts.keys.count));
    bool needs_key = is_minified ||
                     (calls_count && parts.has_unquoted_argument && !parts.has_long_name) ||
                     (in_regex && is_class_of_letters(tags, span_text(tag->span)));
    bool is_refused = verdict->refusal && !tag->print.needs_integer;

    if (is_minified && !is_own_call)
        doubt_short_key(tags, tag, &parts, !is_refused || parts.has_variable);
    if (!is_own_call && (!needs_key || parts.has_variable))
        return false;
    if (is_minified && is_refused) {
        tag->kind = NODE_TEXT;
        tag->text = span_text(tag->span);
        return true;
    }
    if (is_own_call && !is_minified)
        doubt_call(tags, tag, &parts);
    if (is_refused)
        refuse_if_tag(tags, tag, is_tag(&parts, tag->span, !is_own_call), verdict->refusal);
    guard(arena, tag, is_tag(&parts, tag->span, !is_own_call));
    return true;
}
