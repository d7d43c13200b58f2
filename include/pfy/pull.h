/* For generated code: renders that stop when the reader's buffer is full, and go on later.
 *
 * A pulled render makes the same calls as any other. What one of them cannot fit is kept here,
 * and the generated function returns before it makes the next. */
#ifndef PFY_GEN_PULL_H
#define PFY_GEN_PULL_H

#include "pfy/put.h"

PFY_BEGIN_C

/* How deeply a list or map that is printed whole may nest in a pulled render. */
#define PFY_PULL_DEPTH 16

/* The scratch memory that a state brings along if its template may need some. */
#define PFY_PULL_SCRATCH 128

/* What one call may write beyond the end of the reader's buffer. */
#define PFY_PULL_SPILL (4 * PFY_MAX_GROWTH)

typedef struct pfy_pull pfy_pull;

/* A list or map that is partly printed. Only states that may print one contain this. */
typedef struct pfy_pull_tree {
    /* Pointers, so that the code is linked only into renders that have a tree. */
    void (*start)(pfy_pull *pull, const pfy_escaper *escaper, const pfy_value *collection);
    void (*resume)(pfy_pull *pull);
    const pfy_escaper *escaper;
    unsigned char depth, phase;
    pfy_value key, item;
    pfy_iterator open[PFY_PULL_DEPTH];
} pfy_pull_tree;

/* What is still to be written goes out in this order: spill, text, close, tree. */
struct pfy_pull {
    pfy_writer out; /* first, so that the runtime can get from the writer to the rest */
    void (*write_frame)(pfy_pull *pull, const pfy_escaper *escaper, const pfy_frame *frame);
    const pfy_escaper *escaper; /* for `text`, or NULL */
    const char *text, *close;
    size_t text_len;
    pfy_pull_tree *tree;
    bool finished, on_trial, text_in_flash;
    unsigned char spill_start, spill_end;
    char spill[PFY_PULL_SPILL];
};

void pfy_pull_start(pfy_pull *pull);
void pfy_pull_add_tree(pfy_pull *pull, pfy_pull_tree *tree);

/* Starts a read with what was left over. Returns true if the generated function should run. */
bool pfy_pull_resume(pfy_pull *pull, char *buf, size_t size);

/* Ends a read. */
pfy_status pfy_pull_result(pfy_pull *pull, size_t *len);

/* Around calls that may write more than fits in the spill, and the same bytes every time. They are
 * made again after each pause, and only the bytes that are next get through. */
typedef struct pfy_replay {
    pfy_layer layer;
    size_t made, first, end;
} pfy_replay;

/* `done` is 0 at first. `most` bounds the text, or is 0 if it passes through a filter. */
void pfy_replay_begin(pfy_writer *out, pfy_replay *replay, size_t done, size_t most);

/* Gives the next `done`, which is 0 once all has been written. */
size_t pfy_replay_end(pfy_writer *out, pfy_replay *replay);

/* True once the buffer has overflowed or the render has failed. */
PFY_INLINE bool pfy_paused(const pfy_writer *out)
{
    return !PFY_LIKELY(out->limit != NULL);
}

/* Steps that lie far apart keep gcc from making a jump table, which would be in RAM. */
#if PFY_FLASH_WORDS
#define PFY_STEP_(number) (32 * (number))
#else
#define PFY_STEP_(number) (number)
#endif

/* Inside a `switch (step)`: leaves if the render is paused, and comes back to this point. */
#define PFY_YIELD(out, at, step, number) \
    do {                                 \
        if (pfy_paused(out)) {           \
            (step) = PFY_STEP_(number);  \
            pfy_store_cursor(out, at);   \
            return;                      \
        case PFY_STEP_(number):;         \
        }                                \
    } while (0)

PFY_END_C

#endif
