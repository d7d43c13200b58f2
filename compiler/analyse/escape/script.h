/* Follows JavaScript. Where a slash could start a regex or divide, it follows both readings. */
#ifndef PFYC_ESCAPE_SCRIPT_H
#define PFYC_ESCAPE_SCRIPT_H

#include "analyse/escape/rules.h"
#include "analyse/escape/script_reading.h"

enum {
    MAX_READINGS = 4
};

/* All zeros is the start of a script. */
struct script {
    unsigned char last;                    /* the index of the last reading */
    unsigned char partial_len, partial[2]; /* the start of a character that may be a space */
    struct script_reading readings[MAX_READINGS];
};

void script_read(struct script *script, char byte);

/* Gives up, so that no more data is accepted. */
void script_lose_track(struct script *script);

/* Its escaping is ESCAPE_SCRIPT_STRING or ESCAPE_SCRIPT_CODE. */
struct verdict script_judge(const struct script *script, const struct tag_site *site);

void script_pass(struct script *script, bool trusted);
bool script_is_in_code(const struct script *script);
const char *script_describe(const struct script *script);
void script_settle(struct script *script);
void script_widen(struct script *script);

#endif
