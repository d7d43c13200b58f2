/* Messages about the user's input. */
#ifndef PFYC_SUPPORT_DIAGNOSTICS_H
#define PFYC_SUPPORT_DIAGNOSTICS_H

#include "support/source.h"
#include "support/table.h"

/* Of each severity. The rest are counted but not shown. */
enum {
    MAX_SHOWN_MESSAGES = 20
};

/* Start one as `{.text = {.arena = arena}}`. */
struct diagnostics {
    struct buffer text; /* every message so far, ready to print */
    bool colour, warnings_are_errors, notes_are_errors;
    size_t errors, warnings, notes;
    /* What is said of a macro's body is shown for its first use only. The rest are in the counts.
     */
    struct table said;
    size_t repeats[3]; /* of each severity */
};

/* `hint` says what to do about it, and may be NULL. With NO_SPAN a message starts with "pfyc:". */
void report_error(struct diagnostics *diagnostics, struct span span, const char *hint,
                  const char *pattern, ...) PRINTF_LIKE(4, 5);
void report_warning(struct diagnostics *diagnostics, struct span span, const char *hint,
                    const char *pattern, ...) PRINTF_LIKE(4, 5);

/* For a guess that may well be right. Its hint gives the option or spelling that settles it. */
void report_note(struct diagnostics *diagnostics, struct span span, const char *hint,
                 const char *pattern, ...) PRINTF_LIKE(4, 5);

/* A span's text made fit to quote in a message or comment: one short line, printable. */
const char *span_excerpt(struct arena *arena, struct span span);

#endif
