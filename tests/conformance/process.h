/* Child processes, and the files that they leave. A failure of the system ends the process. */
#ifndef CONFORMANCE_PROCESS_H
#define CONFORMANCE_PROCESS_H

#include "compilation.h"

struct outcome {
    int exit_code;      /* -1 after a signal */
    const char *ending; /* in words */
    struct slice out, err;
};

/* Runs `work` in a child, which exits with its result, or is stopped after `seconds`. */
struct outcome run_apart(struct arena *arena, int (*work)(void *), void *user, unsigned seconds);

struct outcome run_words(struct arena *arena, struct names words, unsigned seconds);

/* How a child ended, and the start of its messages. */
const char *describe_outcome(struct arena *arena, struct outcome outcome);

/* Calls `work` for each index in a child, `jobs` at a time. Returns whether all gave true. */
bool run_in_parallel(bool (*work)(void *, size_t), void *user, size_t count, size_t jobs);

void add_words(struct arena *arena, struct names *words, struct names more);

/* Splits at spaces. */
struct names split_words(struct arena *arena, const char *text);

void save_file(const char *path, struct slice text);

/* "" if there is no such file. */
struct slice load_file(struct arena *arena, const char *path);

_Noreturn void give_up(const char *on_what);

#endif
