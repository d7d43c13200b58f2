/* Finds the name that a mistyped one most likely meant. */
#ifndef PFYC_SUPPORT_SUGGEST_H
#define PFYC_SUPPORT_SUGGEST_H

#include <stddef.h>

/* Start one as `{.typed = name}`. `best` stays NULL until a near name is offered. */
struct suggestion {
    const char *typed;
    const char *best;
    size_t distance;
};

void suggestion_offer(struct suggestion *suggestion, const char *candidate);

#endif
