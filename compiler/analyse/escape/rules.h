/* What the pass needs to know about one output format.
 *
 * A position is the state of the format's reader after some output. It is a struct of bytes that
 * starts as all zeros, and two positions are the same if their bytes are. */
#ifndef PFYC_ESCAPE_RULES_H
#define PFYC_ESCAPE_RULES_H

#include "analyse/escape/escapers.h"

enum {
    MAX_POSITION_SIZE = 1024
};

/* Why something cannot be made safe, and what to write instead. */
struct refusal {
    const char *reason;
    const char *hint;
};

#define OR_VERBATIM "; if it is no tag, put it in a VERBATIM block"

struct tag_site {
    struct slice source;
    struct slice following; /* the text that comes next on every path; may be empty */
    bool is_loop_property;  /* so it is trusted, but not the author's own text */
    bool is_path;           /* it may print what AS_PATH gives */
};

/* What stands before a tag in a URL. Where branches meet, it may be several of these. */
enum path_place {
    PATH_OUTSIDE_URL = 0,
    PATH_AT_START = 1,
    PATH_AT_ROOT = 2, /* a first slash */
    PATH_AFTER_SLASH = 4,
    PATH_AFTER_HOST = 8,
    PATH_AFTER_TEXT = 16,
    PATH_UNSAFE = 32
};

enum script_place {
    IN_NO_SCRIPT,
    IN_SCRIPT_CODE,
    IN_SCRIPT_INDEX, /* in code, directly after an operand */
    IN_SCRIPT_STRING,
    IN_SCRIPT_REGEX,
    IN_SCRIPT_PROSE /* a comment, or a place that is not known */
};

struct verdict {
    enum escaping escaping;        /* in a refused place, the one for kept source */
    const struct refusal *refusal; /* NULL where data is safe */
    bool takes_integers;           /* refused, but safe for digits, also after a minus sign */
    const char *for_nothing;       /* there, what nil writes if it must not write nothing */
    unsigned path_places;          /* of enum path_place */
    bool counts_as_text;           /* `pass` stands for empty output too */
    bool is_code;                  /* the tag belongs to the output's language, as in a[MAX] */
    enum script_place script_place;
    bool in_handler; /* that script is an attribute's value */
    bool encodes_literals;
    bool nil_keeps_code; /* kept source is written as it is, if it fits the place */
    bool needs_space;    /* after it, or the text that follows would change its meaning */
};

struct format_rules {
    size_t position_size;
    /* Moves past a byte of trusted text. Objects if that byte makes earlier data dangerous. */
    const struct refusal *(*read)(void *position, char byte);
    struct verdict (*judge)(const void *position, const struct tag_site *site);
    /* Moves past what a tag wrote, which is not empty. Only trusted output gets into a refused
     * place, or an integer if the place takes those. May be NULL if no output moves the position.
     */
    void (*pass)(void *position, const struct tag_site *site, bool trusted);
    /* Names the kind of place, as in "a comment". Branches must end in places of one name. */
    const char *(*describe)(const void *position);
    /* Forgets what cannot matter any more, so that fewer positions differ. May be NULL. */
    void (*settle)(void *position);
    /* Forgets what seldom matters, where too many positions differ. May be NULL. */
    void (*widen)(void *position);
};

extern const struct format_rules html_rules, xhtml_rules, css_rules, xml_rules, json_rules,
    js_rules, url_rules, yaml_rules, shell_rules, header_rules, c_rules;

static inline struct verdict verdict_escape(enum escaping escaping)
{
    return (struct verdict){.escaping = escaping};
}

static inline struct verdict verdict_refuse(enum escaping escaping, const struct refusal *refusal)
{
    return (struct verdict){.escaping = escaping, .refusal = refusal};
}

/* Whether a tag looks like the {name} of ${name}, which scripts of both kinds use. */
static inline bool site_is_in_braces(const struct tag_site *site)
{
    return site->source.len > 1 && site->source.data[0] == '{' && site->source.data[1] != '{';
}

#endif
