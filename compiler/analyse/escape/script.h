/* Follows JavaScript just far enough to tell code, strings, comments and regexes apart. */
#ifndef PFYC_ESCAPE_SCRIPT_H
#define PFYC_ESCAPE_SCRIPT_H

#include "analyse/escape/rules.h"
#include "analyse/escape/word.h"

enum {
    MAX_OPEN_BRACKETS = 8
};

/* The open brackets whose closing matters, each with a count of the plain ones open inside it. */
struct brackets {
    unsigned char count;
    unsigned char inner[MAX_OPEN_BRACKETS];
};

/* All zeros is the start of a script. */
struct script {
    unsigned char state, token;
    unsigned char escape_left;   /* bytes that an escape sequence still takes */
    unsigned char after_operand; /* so a slash divides */
    unsigned char after_control; /* if, for, while or with */
    unsigned char indexable;     /* a [ here would start an index */
    struct brackets conditions;  /* a regex may follow their ) */
    struct brackets holes;       /* the ${ of backtick strings */
    struct word word;
};

void script_read(struct script *script, char byte);

/* Gives up, so that no more data is accepted. */
void script_lose_track(struct script *script);

/* Its escaping is ESCAPE_SCRIPT_STRING or ESCAPE_SCRIPT_VALUE. */
struct verdict script_judge(const struct script *script, const struct tag_site *site);

void script_pass(struct script *script, bool trusted);
bool script_is_in_code(const struct script *script);
const char *script_describe(const struct script *script);
void script_settle(struct script *script);

#endif
