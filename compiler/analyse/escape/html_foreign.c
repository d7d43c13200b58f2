#include "analyse/escape/html_foreign.h"

#include <stdint.h>

enum {
    MOST_OPEN_CHILDREN = 7 /* a count that gets here stays */
};

enum foreign_element {
    OTHER,
    SVG,
    MATH,
    FOREIGN_OBJECT, /* and the next two: where SVG holds HTML */
    DESC,
    TITLE,
    MI, /* and the next four: where MathML does */
    MO,
    MN,
    MS,
    MTEXT,
    ANNOTATION,
    MGLYPH, /* and the next: MathML even there */
    MALIGNMARK,
    FOREIGN_ELEMENT_COUNT
};

enum trait {
    BREAKS_OUT = 1,
    END_BREAKS_OUT = 2,
    IS_VOID = 4,
    MAY_ENCLOSE = 8 /* its end tag may belong to HTML around the foreign element */
};

/* clang-format off */
static const char *const elements[FOREIGN_ELEMENT_COUNT] = {
    "", "svg", "math", "foreignobject", "desc", "title", "mi", "mo", "mn", "ms", "mtext",
    "annotation-xml", "mglyph", "malignmark"};

static const char *const breakers[] = {
    "b", "big", "blockquote", "body", "br", "center", "code", "dd", "div", "dl", "dt", "em",
    "embed", "h1", "h2", "h3", "h4", "h5", "h6", "head", "hr", "i", "img", "li", "listing", "menu",
    "meta", "nobr", "ol", "p", "pre", "ruby", "s", "small", "span", "strong", "strike", "sub",
    "sup", "table", "tt", "u", "ul", "var", NULL};

static const char *const containers[] = {
    "article", "aside", "button", "caption", "details", "dialog", "fieldset", "figure", "footer",
    "form", "header", "label", "main", "nav", "section", "summary", "tbody", "td", "template", "th",
    "tr", NULL};

static const char *const voids[] = {
    "area", "base", "body", "br", "col", "embed", "head", "hr", "html", "image", "img", "input",
    "link", "meta", "param", "source", "track", "wbr", NULL};
/* clang-format on */

enum parsing foreign_parsing(const struct foreign *foreign)
{
    return foreign->depth ? foreign->levels[foreign->depth - 1].parsing : PARSED_AS_HTML;
}

bool foreign_minds_name(const struct foreign *foreign, const struct word *name)
{
    return foreign->depth || word_is_start_of(name, "svg") || word_is_start_of(name, "math");
}

void foreign_name_tag(struct foreign *foreign, const struct word *name)
{
    uint32_t hash = 0;

    for (int i = SVG; i <= (foreign->depth ? MALIGNMARK : MATH); i++) {
        if (word_is(name, elements[i]))
            foreign->element = (unsigned char)i;
    }
    if (!foreign->depth)
        return;

    for (const char *at = name->text; *at; at++)
        hash = (hash ^ (unsigned char)*at) * 16777619U;
    foreign->hash[0] = (unsigned char)(hash ^ hash >> 16);
    foreign->hash[1] = (unsigned char)(hash >> 8 | 1);
    foreign->traits =
        (unsigned char)((word_is_any(name, breakers) ? BREAKS_OUT | MAY_ENCLOSE : 0) |
                        (word_is(name, "p") || word_is(name, "br") ? END_BREAKS_OUT : 0) |
                        (word_is_any(name, voids) ? IS_VOID : 0) |
                        (word_is_any(name, containers) ? MAY_ENCLOSE : 0));
}

void foreign_skip_tag(struct foreign *foreign)
{
    foreign->element = foreign->traits = foreign->hash[0] = foreign->hash[1] = 0;
}

static struct foreign_level *top_of(struct foreign *foreign)
{
    return foreign->depth ? &foreign->levels[foreign->depth - 1] : NULL;
}

static void push(struct foreign *foreign, bool is_math, enum parsing parsing)
{
    if (foreign->depth == MAX_FOREIGN_LEVELS)
        top_of(foreign)->parsing = PARSED_AS_EITHER;
    else
        foreign->levels[foreign->depth++] = (struct foreign_level){
            .element = foreign->element, .is_math = is_math, .parsing = (unsigned char)parsing};
}

static void pop(struct foreign *foreign)
{
    foreign->levels[--foreign->depth] = (struct foreign_level){0};
}

static void break_out(struct foreign *foreign)
{
    while (foreign_parsing(foreign) != PARSED_AS_HTML)
        pop(foreign);
}

static bool is_child(const struct foreign *foreign, const struct foreign_level *level)
{
    return level->open_children && level->open_children < MOST_OPEN_CHILDREN &&
           memcmp(level->child, foreign->hash, sizeof level->child) == 0;
}

static void open_in_html(struct foreign *foreign, struct start_tag tag)
{
    struct foreign_level *top = top_of(foreign);
    bool stays_math = top && foreign->element >= MGLYPH && !top->open_children &&
                      top->element >= MI && top->element <= MTEXT;

    if (foreign->element == SVG || foreign->element == MATH || stays_math) {
        if (!tag.self_closing)
            push(foreign, foreign->element != SVG, PARSED_AS_FOREIGN);
    } else if (top && !(foreign->traits & IS_VOID) &&
               (!top->open_children || is_child(foreign, top))) {
        top->open_children++;
        memcpy(top->child, foreign->hash, sizeof top->child);
    }
}

/* An element takes its parent's language, whatever its name. */
static void open_in_foreign(struct foreign *foreign, struct start_tag tag)
{
    const struct foreign_level *top = top_of(foreign);
    enum foreign_element element = foreign->element;
    bool is_math = top->is_math && !(element == SVG && top->element == ANNOTATION);
    enum parsing inside = top->parsing == PARSED_AS_EITHER ? PARSED_AS_EITHER : PARSED_AS_HTML;

    if (element == SVG || element == MATH)
        push(foreign, is_math, top->parsing);
    else if (is_math && element == ANNOTATION)
        push(foreign, true, inside == PARSED_AS_EITHER ? inside : tag.annotation);
    else if (is_math ? element >= MI && element <= MTEXT
                     : element >= FOREIGN_OBJECT && element <= TITLE)
        push(foreign, is_math, inside);
}

void foreign_start_tag(struct foreign *foreign, struct start_tag tag)
{
    if (foreign->traits & BREAKS_OUT || tag.leaves_foreign)
        break_out(foreign);
    if (foreign_parsing(foreign) == PARSED_AS_HTML)
        open_in_html(foreign, tag);
    else if (!tag.self_closing)
        open_in_foreign(foreign, tag);
    foreign_skip_tag(foreign);
}

/* An end tag is ignored while HTML is open inside its element, but that may have closed itself. */
static void close_element(struct foreign *foreign)
{
    size_t at = foreign->depth;
    bool is_sure = true;

    while (at && foreign->levels[at - 1].element != foreign->element)
        at--;
    while (at && foreign->depth >= at) {
        is_sure &= !top_of(foreign)->open_children && top_of(foreign)->parsing != PARSED_AS_EITHER;
        pop(foreign);
    }
    if (!is_sure && foreign_parsing(foreign) == PARSED_AS_FOREIGN)
        top_of(foreign)->parsing = PARSED_AS_EITHER;
}

void foreign_end_tag(struct foreign *foreign)
{
    if (foreign->traits & END_BREAKS_OUT)
        break_out(foreign);

    struct foreign_level *top = top_of(foreign);
    if (top && is_child(foreign, top)) {
        if (--top->open_children == 0)
            memset(top->child, 0, sizeof top->child);
    } else if (foreign->element != OTHER) {
        close_element(foreign);
    } else if (top && top->parsing == PARSED_AS_FOREIGN && foreign->traits & MAY_ENCLOSE) {
        top->parsing = PARSED_AS_EITHER;
    }
    foreign_skip_tag(foreign);
}
