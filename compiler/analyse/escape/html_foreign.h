/* Follows the ways from HTML into SVG and MathML, and back. */
#ifndef PFYC_ESCAPE_HTML_FOREIGN_H
#define PFYC_ESCAPE_HTML_FOREIGN_H

#include "analyse/escape/word.h"

enum {
    MAX_FOREIGN_LEVELS = 12
};

enum parsing {
    PARSED_AS_HTML,
    PARSED_AS_FOREIGN,
    PARSED_AS_EITHER /* elements were left open, so only the browser's whole stack could tell */
};

/* An open element that changes how its content is parsed. */
struct foreign_level {
    unsigned char element, is_math, parsing;
    /* Where HTML is back: how many elements are open with the name of the outermost one. */
    unsigned char open_children;
    unsigned char child[2];
};

/* All zeros is plain HTML. */
struct foreign {
    unsigned char depth;
    unsigned char element, traits, hash[2]; /* of the tag that is being read */
    struct foreign_level levels[MAX_FOREIGN_LEVELS];
};

/* What a start tag's attributes and its end have said. */
struct start_tag {
    bool self_closing;
    bool leaves_foreign;     /* a font with a colour, a face or a size */
    enum parsing annotation; /* by the encoding of an annotation-xml */
};

enum parsing foreign_parsing(const struct foreign *foreign);

/* Each tag is named first, and then is one of the next three. */
void foreign_name_tag(struct foreign *foreign, const struct word *name);
void foreign_start_tag(struct foreign *foreign, struct start_tag tag);
void foreign_end_tag(struct foreign *foreign);
void foreign_skip_tag(struct foreign *foreign);

/* Whether a tag's name, of which this is the start, could matter. */
bool foreign_minds_name(const struct foreign *foreign, const struct word *name);

#endif
