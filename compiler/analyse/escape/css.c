#include "analyse/escape/css.h"

static const char *const names[] = {"url", "@import", "image-set", NULL};

static const struct refusal in_escape = {"after a backslash in CSS",
                                         "write a plain backslash as \\\\"};

static void enter(struct css *css, enum css_state state, char quote)
{
    *css = (struct css){.state = (unsigned char)state,
                        .after_import = css->after_import && state != CSS_CODE,
                        .open_image_set = css->open_image_set,
                        .quote = quote};
}

static bool is_name_byte(char byte)
{
    return byte_is_alphanumeric(byte) || byte_is_any(byte, "-_") || (unsigned char)byte >= 0x80;
}

static void read_code(struct css *css, char byte, char last)
{
    if (is_name_byte(byte)) {
        word_add(&css->name, byte_to_lower(byte));
        if (word_is(&css->name, "-webkit-"))
            word_clear(&css->name);
        return;
    }
    css->after_import |= word_is(&css->name, "@import");
    if (byte == '"' || byte == '\'') {
        enter(css, css->after_import || css->open_image_set == 1 ? CSS_URL : CSS_STRING, byte);
    } else if (byte == '*' && last == '/') {
        enter(css, CSS_COMMENT, '\0');
    } else if (byte == '(' && word_is(&css->name, "url")) {
        enter(css, CSS_BEFORE_URL, '\0');
        if (css->open_image_set)
            css->open_image_set++;
    } else if (byte_is_any(byte, ";{}")) {
        *css = (struct css){.state = CSS_CODE};
    } else {
        if (byte == '(' && (css->open_image_set || word_is(&css->name, "image-set")))
            css->open_image_set++;
        else if (byte == ')' && css->open_image_set)
            css->open_image_set--;
        css->last = byte == '/' ? '/' : '\0';
        word_clear(&css->name);
        if (byte == '@' || byte == '#')
            word_add(&css->name, byte);
    }
}

/* A line end finishes a string too, as one that is dropped. */
static const struct refusal *read_text(struct css *css, char byte)
{
    if (css->quote ? byte == css->quote || byte_is_any(byte, "\n\r\f") : byte == ')') {
        if (!css->quote && css->open_image_set)
            css->open_image_set--;
        enter(css, CSS_CODE, '\0');
        return NULL;
    }
    return css->state == CSS_URL ? url_read_harmless(&css->url, byte) : NULL;
}

static void read_escaped(struct css *css, char byte)
{
    css->after_backslash = false;
    if (css->state == CSS_CODE)
        word_forget(&css->name);
    else if (css->state == CSS_URL)
        url_read(&css->url, '_');
    css->last = byte == '\r' && css->quote ? '\r' : '\0';
}

const struct refusal *css_read(struct css *css, char byte)
{
    char last = css->last;

    css->last = '\0';
    if (css->state == CSS_BEFORE_URL && !byte_is_space(byte)) {
        bool is_quote = byte == '"' || byte == '\'';
        enter(css, CSS_URL, (char)(is_quote ? byte : '\0'));
        if (is_quote)
            return NULL;
    }
    if (css->state == CSS_COMMENT) {
        css->last = byte == '*' ? '*' : '\0';
        css->state = byte == '/' && last == '*' ? CSS_CODE : CSS_COMMENT;
    } else if (css->after_backslash) {
        read_escaped(css, byte);
    } else if (byte == '\\') {
        css->after_backslash = true;
    } else if (css->state == CSS_CODE) {
        read_code(css, byte, last);
    } else if ((css->state == CSS_STRING || css->state == CSS_URL) &&
               (last != '\r' || byte != '\n')) {
        return read_text(css, byte);
    }
    return NULL;
}

struct verdict css_judge(const struct css *css, const struct tag_site *site)
{
    struct verdict verdict = verdict_escape(ESCAPE_CSS);

    if (css->state == CSS_STRING) {
        verdict.escaping = ESCAPE_CSS_STRING;
    } else if (css->state == CSS_BEFORE_URL || css->state == CSS_URL) {
        verdict = url_judge(&css->url, site);
        if (css->url.state == URL_START)
            verdict.escaping = css->after_import ? ESCAPE_CSS_URL : ESCAPE_CSS_IMAGE;
    }
    verdict.refusal = css->after_backslash ? &in_escape : NULL;
    verdict.nil_keeps_code = true;
    return verdict;
}

void css_pass(struct css *css, const struct tag_site *site, bool trusted)
{
    /* What RAW writes there may bring its own quotes, which it closes. */
    if (css->state == CSS_BEFORE_URL)
        enter(css, CSS_URL, '\0');
    css->after_backslash = false;
    css->last = '\0';
    if (css->state == CSS_URL)
        url_pass(&css->url, site, trusted);
    else if (css->state == CSS_CODE)
        word_forget(&css->name);
}

void css_settle(struct css *css)
{
    if (!word_is_start_of_any(&css->name, names))
        word_forget(&css->name);
    url_settle(&css->url);
}

/* ---- The css format ---- */

static const struct refusal *read_sheet(void *position, char byte)
{
    return css_read(position, byte);
}

static struct verdict judge_sheet(const void *position, const struct tag_site *site)
{
    return css_judge(position, site);
}

static void pass_sheet(void *position, const struct tag_site *site, bool trusted)
{
    css_pass(position, site, trusted);
}

/* Branches may end anywhere, since a word is safe in every place. */
static const char *describe_sheet(const void *position)
{
    (void)position;
    return "CSS";
}

static void settle_sheet(void *position)
{
    css_settle(position);
}

const struct format_rules css_rules = {.position_size = sizeof(struct css),
                                       .read = read_sheet,
                                       .judge = judge_sheet,
                                       .pass = pass_sheet,
                                       .describe = describe_sheet,
                                       .settle = settle_sheet};
