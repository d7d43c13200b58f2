/* For generated code: texts that --compress has packed into one array.
 *
 * `packed` is that array, which is PFY_IN_FLASH, and `index` counts its texts from 0. Its format
 * is in docs/architecture.md. */
#ifndef PFY_GEN_PACKED_H
#define PFY_GEN_PACKED_H

#include "pfy/pull.h"

PFY_BEGIN_C

/* Limits of the format: how deeply copies nest, and how many bytes one token gives. */
#define PFY_PACKED_DEPTH 10
#define PFY_PACKED_LONGEST 64

/* The zeros that end an array, so that its tokens can be read a word at a time. */
#define PFY_PACKED_PADDING 8

/* Unpacks a text into the output. A pulled render may call it only under a layer. */
void pfy_write_packed(pfy_writer *out, const unsigned char *packed, size_t index);

/* The rest of a text. */
typedef struct pfy_unpacker {
    const unsigned char *packed, *next;
    size_t left;
} pfy_unpacker;

/* Stands for the pfy_pull in the state of a render that has packed text. */
typedef struct pfy_packed_pull {
    pfy_pull pull;
    pfy_unpacker waiting;
} pfy_packed_pull;

/* These stand for pfy_pull_start and pfy_pull_resume. */
void pfy_packed_pull_start(pfy_packed_pull *pull);
bool pfy_packed_pull_resume(pfy_packed_pull *pull, char *buf, size_t size);

/* pfy_write_packed for any writer, where that of a pulled render belongs to a pfy_packed_pull. It
 * pauses and uses the spill just as pfy_write_text does. Each of the two has the unpacker in it,
 * so a program is smallest if it calls only one. */
void pfy_pull_packed(pfy_writer *out, const unsigned char *packed, size_t index);

PFY_END_C

#endif
