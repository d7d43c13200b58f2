/* Turns texts into the tokens of the packed format. */
#ifndef PFYC_WRITE_PACK_TOKENS_H
#define PFYC_WRITE_PACK_TOKENS_H

#include <stdint.h>

#include "support/arena.h"
#include "support/buffer.h"

/* The byte values that give up their literals, so that those codes can lead copies and runs. They
 * wrap round from 255 to 0. */
struct leads {
    unsigned first, count;
};

enum effort {
    QUICK,
    THOROUGH
};

struct tokens {
    unsigned char *bytes;
    size_t size;

    /* The rest is private. */
    struct leads leads;
    unsigned char *plain;   /* what the tokens give, and then the text in hand */
    struct origin *origins; /* one for each plain byte */
    size_t done, end;       /* in `plain` */
    unsigned char *reuses;  /* for each plain byte, how often it was last seen to be copied */
    struct made_copy *copies;
    size_t copy_count;
    /* Hash chains of the tokens that a copy may start at, by their offset plus 1. */
    uint32_t *newest;
    struct copy_source *sources; /* a ring */
    size_t mask;
    int64_t credit; /* for searching */
};

/* Makes room for texts of `total` bytes. */
struct tokens tokens_new(struct arena *arena, size_t total);

/* Forgets all tokens. This comes before the first text too. */
void tokens_restart(struct tokens *tokens, struct leads leads, enum effort effort);

/* Gives the offset of the text's first token, which may be an earlier text's. */
size_t tokens_add_text(struct tokens *tokens, struct slice text);

/* Notes how often the tokens so far copy each byte. When the same texts are added again, those
 * that are copied most are kept quickest to unpack. */
void tokens_learn_reuse(struct tokens *tokens);

#endif
