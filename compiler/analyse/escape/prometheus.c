#include "analyse/escape/prometheus.h"

#include "analyse/escape/flow.h"
#include "analyse/escape/word.h"
#include "tree/build.h"

enum line_state {
    LINE_START,
    LINE_NAME,
    LINE_LABELS, /* inside the braces, outside quotes */
    LINE_QUOTED,
    LINE_ESCAPE,
    LINE_BEFORE_VALUE,
    LINE_VALUE,
    LINE_AFTER_TAG, /* that wrote the value */
    LINE_BEFORE_TIME,
    LINE_TIME,    /* and whatever follows it */
    LINE_KEYWORD, /* in or before a comment's first word */
    LINE_COMMENT,
    LINE_TYPE, /* or another keyword that takes no free text */
    LINE_BEFORE_HELP_NAME,
    LINE_HELP_NAME,
    LINE_HELP,
    LINE_HELP_ESCAPE
};

struct line {
    unsigned char state;
    struct word keyword;
};

static const char *const keywords[] = {"HELP", "TYPE", "UNIT", NULL};

static const struct refusal in_name = {
    "in a metric's name",
    "put the data in a label, as in name{label=\"TAG\"}, or use RAW if it is sure to be a name"};
static const struct refusal in_labels = {
    "outside the quotes of a label's value",
    "write label=\"TAG\", or use RAW if it is sure to be a label's name"};
static const struct refusal in_number = {"as a part of a number",
                                         "let one tag write all of it; SCALED places a point"};
static const struct refusal continues_number = {
    "this text would continue the value that a tag has written",
    "let the tag write all of it; a unit belongs in the metric's name"};
static const struct refusal in_keyword = {"where it could make a comment a HELP or TYPE line",
                                          "start the comment with a word of your own"};
static const struct refusal in_type = {"in a TYPE or UNIT line",
                                       "write it out, or use RAW if it is sure to be a name"};
static const struct refusal after_backslash = {"after a backslash",
                                               "write a plain backslash as \\\\"};

static bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t';
}

static enum line_state step_in_keyword(struct word *keyword, char byte)
{
    if (!is_blank(byte)) {
        word_add(keyword, byte);
        return word_is_start_of_any(keyword, keywords) ? LINE_KEYWORD : LINE_COMMENT;
    }
    if (word_is(keyword, "HELP"))
        return LINE_BEFORE_HELP_NAME;
    if (word_is_any(keyword, keywords))
        return LINE_TYPE;
    return keyword->len ? LINE_COMMENT : LINE_KEYWORD;
}

static enum line_state step(struct line *line, char byte)
{
    bool blank = is_blank(byte);

    switch ((enum line_state)line->state) {
    case LINE_START:
        return blank         ? LINE_START
               : byte == '#' ? LINE_KEYWORD
               : byte == '{' ? LINE_LABELS
                             : LINE_NAME;
    case LINE_NAME:
        return blank ? LINE_BEFORE_VALUE : byte == '{' ? LINE_LABELS : LINE_NAME;
    case LINE_LABELS:
        return byte == '"' ? LINE_QUOTED : byte == '}' ? LINE_BEFORE_VALUE : LINE_LABELS;
    case LINE_QUOTED:
        return byte == '"' ? LINE_LABELS : byte == '\\' ? LINE_ESCAPE : LINE_QUOTED;
    case LINE_ESCAPE:
        return LINE_QUOTED;
    case LINE_BEFORE_VALUE:
        return blank ? LINE_BEFORE_VALUE : byte == '{' ? LINE_LABELS : LINE_VALUE;
    case LINE_VALUE:
    case LINE_AFTER_TAG:
        return blank ? LINE_BEFORE_TIME : LINE_VALUE;
    case LINE_BEFORE_TIME:
    case LINE_TIME:
        /* OpenMetrics may add an exemplar: labels and a value once more. */
        return byte == '{' ? LINE_LABELS : blank ? line->state : LINE_TIME;
    case LINE_KEYWORD:
        return step_in_keyword(&line->keyword, byte);
    case LINE_BEFORE_HELP_NAME:
        return blank ? LINE_BEFORE_HELP_NAME : LINE_HELP_NAME;
    case LINE_HELP_NAME:
        return blank ? LINE_HELP : LINE_HELP_NAME;
    case LINE_HELP:
        return byte == '\\' ? LINE_HELP_ESCAPE : LINE_HELP;
    case LINE_HELP_ESCAPE:
        return LINE_HELP;
    case LINE_COMMENT:
    case LINE_TYPE:
        break;
    }
    return line->state;
}

static const struct refusal *read_line(void *position, char byte)
{
    struct line *line = position;
    bool continues = line->state == LINE_AFTER_TAG && !byte_is_space(byte);

    line->state = (unsigned char)(byte == '\n' ? LINE_START : step(line, byte));
    if (line->state != LINE_KEYWORD)
        word_clear(&line->keyword);
    return continues ? &continues_number : NULL;
}

static struct verdict judge_line(const void *position, const struct tag_site *site)
{
    static const struct refusal *const refusals[] = {
        [LINE_START] = &in_name,     [LINE_NAME] = &in_name,
        [LINE_LABELS] = &in_labels,  [LINE_ESCAPE] = &after_backslash,
        [LINE_VALUE] = &in_number,   [LINE_AFTER_TAG] = &in_number,
        [LINE_TIME] = &in_number,    [LINE_KEYWORD] = &in_keyword,
        [LINE_TYPE] = &in_type,      [LINE_BEFORE_HELP_NAME] = &in_name,
        [LINE_HELP_NAME] = &in_name, [LINE_HELP_ESCAPE] = &after_backslash};
    enum line_state state = ((const struct line *)position)->state;

    (void)site;
    return (struct verdict){.escaping = state == LINE_QUOTED         ? ESCAPE_PROMETHEUS_LABEL
                                        : state == LINE_BEFORE_VALUE ? ESCAPE_PROMETHEUS_VALUE
                                        : state == LINE_BEFORE_TIME  ? ESCAPE_PROMETHEUS_TIME
                                                                     : ESCAPE_PROMETHEUS_HELP,
                            .refusal = refusals[state],
                            .encodes_literals = state == LINE_QUOTED || state == LINE_BEFORE_VALUE};
}

static void pass_line(void *position, const struct tag_site *site, bool trusted)
{
    struct line *line = position;

    (void)site;
    if (line->state == LINE_BEFORE_VALUE && !trusted)
        line->state = LINE_AFTER_TAG;
    else
        read_line(line, 'x');
}

static const char *describe_line(const void *position)
{
    enum line_state state = ((const struct line *)position)->state;

    return state == LINE_QUOTED || state == LINE_ESCAPE ? "a label's value" : "unquoted text";
}

const struct format_rules prometheus_rules = {.position_size = sizeof(struct line),
                                              .read = read_line,
                                              .judge = judge_line,
                                              .pass = pass_line,
                                              .describe = describe_line};

/* Whether a built-in writes what Prometheus would misread, or take for no number. */
static bool writes_for_people(const struct call *call)
{
    const struct native *native = call->native;

    if (!native || native->run == pfy_builtin_number || native->run == pfy_builtin_styled_number)
        return native != NULL;
    if (native->run != pfy_convert_decimal && native->run != pfy_convert_real)
        return native->run == pfy_convert_bits;

    const pfy_conversion *conversion = native->data;
    return conversion->end &&
           (conversion->start || conversion->end < call->args->literal.as.string.len);
}

static void want_number(struct compilation *compilation, struct expr *expr)
{
    expr->wants_number = true;
    if (expr->kind == EXPR_CALL && writes_for_people(expr->call))
        report_warning(
            compilation->diagnostics, expr->span,
            "print the number itself, or use FIXED to round it",
            "a sample's value must be a plain decimal number, and this may write another");
    if (expr->kind != EXPR_FIRST_SET && expr->kind != EXPR_AND && expr->kind != EXPR_AND_LEFT &&
        expr->kind != EXPR_CHOICE)
        return;
    for (struct expr *operand = expr->operands; operand; operand = operand->next)
        want_number(compilation, operand);
}

static bool is_always_a_value(const struct vertex *tag)
{
    for (const struct arrival *arrival = tag->arrivals; arrival; arrival = arrival->next) {
        if (((const struct line *)arrival->position)->state != LINE_BEFORE_VALUE)
            return false;
    }
    return true;
}

void prometheus_want_numbers(struct compilation *compilation, struct node **body)
{
    struct arena *arena = compilation->arena;

    for (struct vertex *tag = flow_solve(arena, &prometheus_rules, body); tag; tag = tag->next) {
        if (tag->kind != VERTEX_TAG || !is_always_a_value(tag))
            continue;

        struct node *node = tag->node;
        want_number(compilation, node->print.value);
        /* Kept source is no number, and so becomes NaN as it is escaped. */
        if (!node->print.otherwise)
            node->print.otherwise =
                node_print(arena, node->span, expr_literal(arena, node->span, pfy_string("NaN")),
                           NIL_IS_EMPTY);
    }
}
