/* What the checks of the fast paths share. They run on emulated processors too, where there is no
 * cmocka. */
#ifndef TESTS_FAST_CHECKS_H
#define TESTS_FAST_CHECKS_H

#include "pfy_generated.h"

/* The most bytes that any check reads or writes at once. */
#define MAX_BYTES 4096

/* Multiplies the number of seeded cases. */
extern unsigned long effort;

/* The same sequence on every run and every processor. */
uint64_t next_random(void);

/* A copy of the text that has an unreadable page directly after it, or directly before it. */
const char *guarded_before_hole(const char *text, size_t len);
const char *guarded_after_hole(const char *text, size_t len);

/* Something that is written, and the bytes that it must give. */
typedef struct sample {
    const char *name;
    char *(*put)(pfy_writer *out, char *at, const struct sample *sample);
    const void *subject;
    const char *text;
    size_t len;
    uint64_t number;
    const char *expected;
    size_t expected_len;
} sample;

/* Each of these ends the program if the sample gives anything else. No buffer has a writable byte
 * after it. */
void check_in_buffer(const sample *given, size_t size);
void check_in_stream(const sample *given, size_t size);
void check_pulled(const sample *given, size_t size);

/* All three, at every size up to one that has room to spare, and a measuring writer. */
void check_at_every_size(const sample *given);

void check_escapers(void);
void check_integers(void);
void check_copies(void);
void check_runs(void);
void check_arrays(void);

/* The small escapers, built under other names. */
void reference_html(pfy_writer *out, const char *text, size_t len);
void reference_json(pfy_writer *out, const char *text, size_t len);
void reference_script(pfy_writer *out, const char *text, size_t len);

#endif
