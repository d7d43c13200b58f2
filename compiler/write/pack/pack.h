/* Packs texts into the one array that pfy_write_packed reads. */
#ifndef PFYC_WRITE_PACK_PACK_H
#define PFYC_WRITE_PACK_PACK_H

#include "support/arena.h"
#include "support/buffer.h"

struct packed {
    const unsigned char *bytes;
    size_t size;
    /* For comments: tables come first, and then text i has the bytes from starts[i] up to
     * starts[i + 1]. The last of these is `size`. */
    const size_t *starts;
};

/* The runtime finds a text by its index in `texts`. Texts may be empty and hold any bytes, up to
 * 1 GB in all. One that equals an earlier one costs only its few bytes of table. The result depends
 * on nothing but the texts, and may be larger than they are. */
struct packed pack_texts(struct arena *arena, const struct slice *texts, size_t count);

#endif
