#include "analyse/escape/escape.h"

#include "analyse/builtins/builtins.h"
#include "analyse/escape/csv.h"
#include "analyse/escape/flow.h"
#include "analyse/escape/path.h"
#include "analyse/escape/prometheus.h"
#include "analyse/escape/script_tags.h"
#include "analyse/escape/shell.h"
#include "tree/build.h"

enum {
    SHORT_SOURCE = 1024, /* is always read */
    MOST_REREADINGS = 4,
    SPARE_REREADING = 64 * 1024
};

/* The last block that was in no other, and how many bytes of it may still be read. */
struct rereading {
    struct span outermost;
    size_t allowed;
};

struct chooser {
    struct compilation *compilation;
    const struct format_rules *rules;
    struct rereading *rereading;
    struct script_tags *script_tags;
};

static const struct format_rules *const rules_of_format[] = {
    [FORMAT_NONE] = NULL,          [FORMAT_HTML] = &html_rules,
    [FORMAT_XHTML] = &xhtml_rules, [FORMAT_CSS] = &css_rules,
    [FORMAT_XML] = &xml_rules,     [FORMAT_JSON] = &json_rules,
    [FORMAT_JS] = &js_rules,       [FORMAT_URL] = &url_rules,
    [FORMAT_YAML] = &yaml_rules,   [FORMAT_PROMETHEUS] = &prometheus_rules,
    [FORMAT_SHELL] = &shell_rules, [FORMAT_HEADER] = &header_rules,
    [FORMAT_C] = &c_rules,
};

static const struct refusal unsure_place = {
    "here, as what comes before it can end in different places",
    "move the tag into each branch, or let the branches end alike"};

/* One verdict that holds on every path to a tag. */
static struct verdict judge_all_paths(const struct chooser *chooser, const struct vertex *tag)
{
    struct verdict all = flow_judge(chooser->rules, tag->arrivals->position, tag);

    for (const struct arrival *other = tag->arrivals->next; other; other = other->next) {
        struct verdict one = flow_judge(chooser->rules, other->position, tag);
        enum escaping both = escaping_for_both(all.escaping, one.escaping);
        all.takes_integers = (all.takes_integers || !all.refusal) &&
                             (one.takes_integers || !one.refusal) &&
                             (all.takes_integers || one.takes_integers);
        if (!all.for_nothing)
            all.for_nothing = one.for_nothing;
        if (!all.refusal)
            all.refusal = one.refusal || both != ESCAPE_NONE ? one.refusal : &unsure_place;
        if (both != ESCAPE_NONE)
            all.escaping = both;
        all.path_places |= one.path_places;
        if (all.script_place != one.script_place)
            all.script_place =
                all.script_place && one.script_place ? IN_SCRIPT_PROSE : IN_NO_SCRIPT;
        all.is_code &= one.is_code;
        all.nil_keeps_code &= one.nil_keeps_code;
        all.encodes_literals |= one.encodes_literals;
        all.needs_space |= one.needs_space;
    }
    if (all.refusal && tag->node->print.on_nil == NIL_IS_OWN_TEXT)
        all.is_code = true;
    return all;
}

static bool fits_all_paths(const struct chooser *chooser, const struct vertex *tag,
                           struct slice text)
{
    for (const struct arrival *arrival = tag->arrivals; arrival; arrival = arrival->next) {
        if (!flow_text_fits(chooser->rules, arrival->position, text))
            return false;
    }
    return true;
}

/* Each block holds the source of those inside it. So that time stays linear, long ones that are
 * nested deeply are not read, and count as not fitting. */
static bool source_fits(const struct chooser *chooser, const struct vertex *tag)
{
    struct rereading *rereading = chooser->rereading;
    struct span outer = rereading->outermost;
    struct span span = tag->node->span;
    struct slice source = span_text(span);

    if (span.source != outer.source || span.start <= outer.start || span.end > outer.end)
        *rereading = (struct rereading){span, MOST_REREADINGS * source.len + SPARE_REREADING};
    if (source.len > SHORT_SOURCE && source.len > rereading->allowed)
        return false;
    rereading->allowed -= source.len > SHORT_SOURCE ? source.len : 0;
    return fits_all_paths(chooser, tag, source);
}

/* As in [ON | false], where a whole value stands. */
static bool is_bare_word(const struct own_result *own, const struct verdict *verdict)
{
    struct slice word = span_text(own->expr->span);

    return !own->is_argument && !verdict->refusal && escaping_writes_value(verdict->escaping) &&
           (slice_equal(word, slice_of("true")) || slice_equal(word, slice_of("false")) ||
            slice_equal(word, slice_of("null")));
}

/* An argument such as JOIN's separator need not fit the place, as long as it is escaped should the
 * function hand it back. Returns whether any literal has become data. */
static bool distrust_literals(const struct chooser *chooser, const struct vertex *tag,
                              const struct verdict *verdict)
{
    bool any = false;

    for (const struct own_result *own = tag->results.own; own; own = own->next) {
        if (own->expr->kind != EXPR_LITERAL || is_bare_word(own, verdict))
            continue;
        if (verdict->encodes_literals ||
            (own->is_argument && !fits_all_paths(chooser, tag, string_literal_text(own->expr)))) {
            if (own->name)
                own->name->path.is_data = true;
            else
                own->expr->literal.mark = PFY_MARK_DATA;
            any = true;
        }
    }
    return any;
}

/* Kept source may be code, as in f([A]) or INPUT[DISABLED]. Failing that, where a whole value
 * stands, nil must give one too. */
static void choose_for_nil(const struct chooser *chooser, const struct vertex *tag,
                           const struct verdict *verdict)
{
    struct arena *arena = chooser->compilation->arena;
    struct span span = tag->node->span;
    struct print *print = &tag->node->print;

    if (print->on_nil == NIL_FAILS || print->on_nil == NIL_IS_OWN_TEXT)
        return;

    /* Also where the dialect would print nothing: `const {a} = b` is code, and no tag. */
    bool may_be_code =
        print->on_nil != NIL_IS_NONE && chooser->compilation->options->missing != MISSING_EMPTY;
    if (verdict->takes_integers)
        print->otherwise = node_text(arena, span, flow_text_for_nil(tag, verdict));
    else if (may_be_code && verdict->nil_keeps_code && source_fits(chooser, tag))
        print->otherwise = escaping_writes_value(verdict->escaping)
                               ? null_or_source(arena, tag->node)
                               : node_text(arena, span, span_text(span));
    else if (escaping_writes_value(verdict->escaping))
        print->otherwise = node_text(arena, span, slice_of("null"));
    else if (print->otherwise)
        print->otherwise->print.escaper = escaper_for(verdict->escaping);
}

/* Also if a test keeps nil away from the conversion. */
static bool is_decimal_conversion(const struct expr *value)
{
    if (value->kind == EXPR_CHOICE) {
        const struct expr *if_true = value->operands->next;
        return if_true->kind == EXPR_LITERAL && pfy_is_nil(&if_true->literal) &&
               is_decimal_conversion(if_true->next);
    }
    return value->kind == EXPR_CALL && !value->call->callee && value->call->native &&
           builtin_is_decimal_conversion(value->call->native);
}

static void add_space_after(struct arena *arena, struct node *node)
{
    struct node *space = node_text(arena, node->span, slice_of(" "));

    space->next = node->next;
    node->next = space;
}

static const struct integer_demand *refusal_error(struct arena *arena, const struct node *node,
                                                  const struct verdict *verdict)
{
    struct integer_demand *error = ARENA_NEW(arena, struct integer_demand);

    error->message = arena_format(arena, "%s cannot be made safe %s",
                                  span_excerpt(arena, node->span), verdict->refusal->reason);
    error->hint = verdict->refusal->hint;
    if (verdict->takes_integers)
        error->hint = arena_format(arena, "%s; a struct's integer needs no change", error->hint);
    return error;
}

static void choose_for_tag(const struct chooser *chooser, const struct vertex *tag)
{
    struct compilation *compilation = chooser->compilation;
    struct node *node = tag->node;
    struct print *print = &node->print;
    struct verdict verdict = judge_all_paths(chooser, tag);

    if (verdict.is_code) {
        if (verdict.script_place == IN_SCRIPT_INDEX)
            doubt_index(chooser->script_tags, node);
        node->kind = NODE_TEXT;
        node->text = span_text(node->span);
        return;
    }
    bool writes_data = distrust_literals(chooser, tag, &verdict) || tag->results.data;
    bool is_refused = verdict.refusal && writes_data;
    bool awaits_type = verdict.takes_integers && compilation->options->struct_name;
    if (is_refused && awaits_type)
        print->needs_integer = refusal_error(compilation->arena, node, &verdict);

    print->escaper =
        escaper_for(is_decimal_conversion(print->value) ? escaping_for_number(verdict.escaping)
                                                        : verdict.escaping);
    choose_for_nil(chooser, tag, &verdict);
    if (tag->results.path && verdict.path_places)
        choose_for_path_in_url(compilation, node, verdict.path_places, flow_site(tag).following);
    if (verdict.script_place && !print->is_formula && source_fits(chooser, tag) &&
        keep_if_javascript(chooser->script_tags, node, &verdict))
        return;
    if (is_refused && !awaits_type) {
        const struct integer_demand *error = refusal_error(compilation->arena, node, &verdict);
        report_error(compilation->diagnostics, node->span, error->hint, "%s", error->message);
    }
    if (verdict.needs_space && writes_data && print->on_nil != NIL_IS_OWN_TEXT)
        add_space_after(compilation->arena, node);
}

/* Makes the changes to the tree that a format needs first, and gives its rules. */
static const struct format_rules *prepare(struct compilation *compilation, struct node **body)
{
    enum format format = compilation->options->format;

    if (format == FORMAT_CSV) {
        char separator = csv_separator(compilation, body);
        csv_quote_fields(compilation->arena, body, separator);
        return csv_rules_for(separator);
    }
    if (format == FORMAT_SHELL)
        shell_part_numbers(compilation, body);
    else if (format == FORMAT_PROMETHEUS)
        prometheus_want_numbers(compilation, body);
    return rules_of_format[format];
}

static void choose_for_format(struct compilation *compilation, struct tree *tree)
{
    struct script_tags script_tags = {compilation, &tree->doubts, {.arena = compilation->arena}};
    struct chooser chooser = {compilation, prepare(compilation, &tree->body),
                              &(struct rereading){NO_SPAN, 0}, &script_tags};
    const struct node *blamed = NULL;

    if (!chooser.rules)
        return;

    for (const struct vertex *vertex = flow_solve(compilation->arena, chooser.rules, &tree->body);
         vertex; vertex = vertex->next) {
        if (!vertex->node)
            continue;
        if (vertex->fault && vertex->node != blamed) {
            blamed = vertex->node;
            report_error(compilation->diagnostics, blamed->span, vertex->fault->hint, "%s",
                         vertex->fault->reason);
        }
        if (vertex->kind == VERTEX_TAG)
            choose_for_tag(&chooser, vertex);
    }
}

void choose_escapes(struct compilation *compilation, struct tree *tree)
{
    choose_for_format(compilation, tree);
    choose_for_other_paths(compilation, tree);
}
