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

struct tokens {
    unsigned char *bytes;
    size_t size;

    /* The rest is private. */
    struct leads leads;
    unsigned char *plain;  /* what the tokens give, and then the text in hand */
    unsigned char *depths; /* for each plain byte, the copies that it comes through */
    size_t done, end;      /* in `plain` */
    /* Hash chains of the tokens that a copy may start at, by their offset plus 1. */
    uint32_t *newest;
    struct copy_source *sources; /* a ring */
    size_t mask;
};

/* Makes room for texts of `total` bytes. */
struct tokens tokens_new(struct arena *arena, size_t total);

/* Forgets all tokens. This comes before the first text too. */
void tokens_restart(struct tokens *tokens, struct leads leads);

/* Gives the offset of the text's first token, which may be an earlier text's. */
size_t tokens_add(struct tokens *tokens, struct slice text);

#endif
