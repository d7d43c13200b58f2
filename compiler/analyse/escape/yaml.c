/* YAML: a tag stands for a whole value, or inside double quotes. Indentation is followed as far as
 * it decides where plain and block scalars end. */
#include <limits.h>

#include "analyse/escape/rules.h"
#include "analyse/escape/word.h"

enum yaml_state {
    YAML_BETWEEN,  /* where a node can start */
    YAML_PROPERTY, /* &anchor, *alias or !tag */
    YAML_PLAIN,
    YAML_AFTER_NODE,
    YAML_AFTER_TAG, /* which may have written a plain scalar or any other node */
    YAML_SINGLE,
    YAML_DOUBLE,
    YAML_COMMENT, /* or a directive */
    YAML_BLOCK    /* after | or > */
};

struct yaml {
    unsigned char state, lost;
    unsigned char flow_depth;
    unsigned char has_text;   /* this line is more than blanks */
    unsigned char has_node;   /* and more than the indicators of block collections */
    unsigned char column;     /* up to that node */
    unsigned char indent;     /* the least column of a line that continues the current value */
    unsigned char after_text; /* the last byte was no blank */
    unsigned char digits_left, after_backslash;
    unsigned char marker_len; /* of a --- or ... with which the line starts */
    char marker;
    char pending; /* a - ? or : that is an indicator if a blank follows */
};

#define USE_QUOTES "put the whole value in double quotes, as in key: \"text TAG\""

static const struct refusal in_plain = {"in a plain scalar that has other text",
                                        USE_QUOTES OR_VERBATIM};
static const struct refusal touches_indicator = {"directly after - ? or :",
                                                 "write a space before the tag, or " USE_QUOTES};
static const struct refusal in_single = {"inside single quotes", "use double quotes"};
static const struct refusal in_block = {"in a block scalar", USE_QUOTES ", with \\n for line ends"};
static const struct refusal in_comment = {"in a comment or directive",
                                          "give the data a key of its own" OR_VERBATIM};
static const struct refusal in_property = {
    "in an anchor, an alias or a tag's name",
    "use a fixed name or LOOP.INDEX, and a space before a value"};
static const struct refusal in_escape = {
    "inside an escape sequence", "finish the sequence first; a plain backslash is written \\\\"};
static const struct refusal is_lost = {"here, as the YAML before it is nested too deeply",
                                       "keep indentation and brackets below 255"};
static const struct refusal continues_value = {
    "this text would continue the value that a tag has written", USE_QUOTES};

static bool is_break(char byte)
{
    return byte == '\n' || byte == '\r';
}

static bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t' || is_break(byte);
}

static bool is_in_quotes(const struct yaml *yaml)
{
    return yaml->state == YAML_SINGLE || yaml->state == YAML_DOUBLE;
}

static bool is_flow_indicator(const struct yaml *yaml, char byte)
{
    return yaml->flow_depth && byte_is_any(byte, ",[]{}");
}

static void count(struct yaml *yaml, unsigned char *counter)
{
    if (*counter == UCHAR_MAX - 1)
        yaml->lost = true;
    else
        ++*counter;
}

static void read_in_double(struct yaml *yaml, char byte)
{
    if (yaml->after_backslash) {
        yaml->after_backslash = false;
        yaml->digits_left = byte == 'x' ? 2 : byte == 'u' ? 4 : byte == 'U' ? 8 : 0;
    } else if (byte == '"') {
        yaml->state = YAML_AFTER_NODE;
        yaml->digits_left = 0;
    } else if (yaml->digits_left) {
        yaml->digits_left--;
    } else {
        yaml->after_backslash = byte == '\\';
    }
}

/* The first text on a line ends the value before it, unless it is indented enough. */
static void start_line(struct yaml *yaml, char byte)
{
    bool continues = yaml->flow_depth || yaml->column >= yaml->indent;

    yaml->has_text = true;
    if (!is_in_quotes(yaml) &&
        (!continues || (yaml->state == YAML_AFTER_NODE && !yaml->flow_depth)))
        yaml->state = YAML_BETWEEN;
    if (yaml->column == 0 && (byte == '-' || byte == '.')) {
        yaml->marker = byte;
        if (yaml->state == YAML_AFTER_TAG)
            yaml->state = YAML_PLAIN;
    }
    if (yaml->column == 0 && byte == '%' && yaml->state == YAML_BETWEEN)
        yaml->state = YAML_COMMENT;
}

/* Returns whether the byte completes the marker of a document's start or end. */
static bool read_marker(struct yaml *yaml, char byte)
{
    if (yaml->marker_len == 3 && is_blank(byte))
        return true;
    if (yaml->marker && byte == yaml->marker && yaml->marker_len < 3) {
        yaml->marker_len++;
    } else {
        yaml->marker = '\0';
        yaml->marker_len = 0;
    }
    return false;
}

/* Decides what a pending byte was, now that the next is known. */
static const struct refusal *resolve_pending(struct yaml *yaml, char next)
{
    bool was_after_tag = yaml->state == YAML_AFTER_TAG;

    yaml->pending = '\0';
    if (!is_blank(next) && (was_after_tag || !is_flow_indicator(yaml, next))) {
        yaml->state = YAML_PLAIN;
        yaml->has_node = true;
        return was_after_tag ? &continues_value : NULL;
    }
    yaml->state = YAML_BETWEEN;
    if (!yaml->flow_depth) {
        yaml->indent = (unsigned char)(yaml->column + 1);
        if (!yaml->has_node)
            count(yaml, &yaml->column);
    }
    return NULL;
}

static void read_bracket(struct yaml *yaml, char byte)
{
    bool closes = byte == ']' || byte == '}';

    if (closes)
        yaml->flow_depth--;
    else if (byte != ',')
        count(yaml, &yaml->flow_depth);
    yaml->state = closes ? YAML_AFTER_NODE : YAML_BETWEEN;
}

static void start_node(struct yaml *yaml, char byte)
{
    if (byte_is_any(byte, "-?:")) {
        yaml->pending = byte;
        return;
    }
    yaml->has_node = true;
    if (byte == '[' || byte == '{')
        read_bracket(yaml, byte);
    else if (byte == '"' || byte == '\'')
        yaml->state = byte == '"' ? YAML_DOUBLE : YAML_SINGLE;
    else if (byte == '|' || byte == '>')
        yaml->state = YAML_BLOCK;
    else
        yaml->state = byte_is_any(byte, "&*!") ? YAML_PROPERTY : YAML_PLAIN;
}

static const struct refusal *read_unquoted(struct yaml *yaml, char byte)
{
    enum yaml_state state = yaml->state;

    if (is_blank(byte)) {
        if (state == YAML_PROPERTY)
            yaml->state = YAML_BETWEEN;
    } else if (byte == '#' && (!yaml->after_text || state == YAML_BETWEEN)) {
        yaml->state = YAML_COMMENT;
    } else if (is_flow_indicator(yaml, byte)) {
        read_bracket(yaml, byte);
    } else if (state == YAML_BETWEEN) {
        start_node(yaml, byte);
    } else if (state == YAML_AFTER_NODE && yaml->flow_depth && byte == ':') {
        yaml->state = YAML_BETWEEN; /* as in JSON, it needs no blank */
    } else if (state == YAML_AFTER_NODE && byte == '\'') {
        yaml->state = YAML_SINGLE; /* the quote was doubled */
    } else if (byte == ':' && state != YAML_PROPERTY) {
        yaml->pending = byte;
    } else if (state != YAML_PROPERTY) {
        yaml->state = YAML_PLAIN;
        yaml->has_node = true;
        return state == YAML_AFTER_TAG ? &continues_value : NULL;
    }
    return NULL;
}

static const struct refusal *read_yaml(void *position, char byte)
{
    struct yaml *yaml = position;
    const struct refusal *objection = NULL;

    if (!yaml->has_text && !is_blank(byte))
        start_line(yaml, byte);
    if (read_marker(yaml, byte))
        *yaml = (struct yaml){.lost = yaml->lost, .has_text = true, .has_node = true};
    if (yaml->pending)
        objection = resolve_pending(yaml, byte);

    if (yaml->state == YAML_DOUBLE)
        read_in_double(yaml, byte);
    else if (yaml->state == YAML_SINGLE && byte == '\'')
        yaml->state = YAML_AFTER_NODE;
    else if (yaml->state == YAML_COMMENT && is_break(byte))
        yaml->state = YAML_BETWEEN;
    else if (yaml->state < YAML_SINGLE && !objection)
        objection = read_unquoted(yaml, byte);

    yaml->after_text = !is_blank(byte);
    if (is_break(byte))
        yaml->has_text = yaml->has_node = yaml->column = 0;
    else if (byte == ' ' && !yaml->has_node && (!yaml->has_text || yaml->state == YAML_BETWEEN))
        count(yaml, &yaml->column);
    return objection;
}

/* Whether only blanks stand between a tag and a line break. */
static bool is_at_edge(const struct yaml *yaml, struct slice following)
{
    size_t at = 0;

    while (at < following.len && byte_is_any(following.data[at], " \t"))
        at++;
    return !yaml->has_text || (at < following.len && is_break(following.data[at]));
}

static const struct refusal *refusal_at(struct yaml yaml)
{
    static const struct refusal *const refusals[] = {
        [YAML_PROPERTY] = &in_property, [YAML_PLAIN] = &in_plain,   [YAML_AFTER_NODE] = &in_plain,
        [YAML_AFTER_TAG] = &in_plain,   [YAML_SINGLE] = &in_single, [YAML_COMMENT] = &in_comment,
        [YAML_BLOCK] = &in_block};

    if (!yaml.has_text)
        start_line(&yaml, '"');
    if (yaml.lost)
        return &is_lost;
    if (yaml.pending)
        return &touches_indicator;
    return yaml.after_backslash || yaml.digits_left ? &in_escape : refusals[yaml.state];
}

static struct verdict judge_yaml(const void *position, const struct tag_site *site)
{
    const struct yaml *yaml = position;
    const struct refusal *refusal = refusal_at(*yaml);

    if (refusal)
        return verdict_refuse(ESCAPE_YAML_STRING, refusal);
    return (struct verdict){.escaping = yaml->state != YAML_DOUBLE          ? ESCAPE_YAML_VALUE
                                        : is_at_edge(yaml, site->following) ? ESCAPE_YAML_EDGE
                                                                            : ESCAPE_YAML_STRING,
                            .encodes_literals = true};
}

static void pass_yaml(void *position, const struct tag_site *site, bool trusted)
{
    struct yaml *yaml = position;
    bool is_value = yaml->state != YAML_DOUBLE && !refusal_at(*yaml);

    read_yaml(yaml, '0');
    yaml->digits_left = 0;
    if (is_value && !trusted)
        yaml->state = YAML_AFTER_TAG;
    else if (is_value && !site->is_loop_property)
        yaml->state = YAML_AFTER_NODE; /* RAW may have written whole lines */
}

static const char *describe_yaml(const void *position)
{
    const struct yaml *yaml = position;

    if (is_in_quotes(yaml))
        return yaml->state == YAML_DOUBLE ? "double quotes" : "single quotes";
    return "the YAML between quotes";
}

const struct format_rules yaml_rules = {.position_size = sizeof(struct yaml),
                                        .read = read_yaml,
                                        .judge = judge_yaml,
                                        .pass = pass_yaml,
                                        .describe = describe_yaml};
