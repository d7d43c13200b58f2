#include "process.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "read/decode/files.h"

enum {
    LARGEST_FILE = 256 * 1024 * 1024,
    SHOWN_MESSAGES = 1500,
    CANNOT_EXECUTE = 127
};

void give_up(const char *on_what)
{
    perror(on_what);
    _exit(EXIT_FAILURE);
}

static pid_t start_child(void)
{
    fflush(NULL);
    pid_t child = fork();
    if (child < 0)
        give_up("fork");
    return child;
}

static struct slice read_and_close(struct arena *arena, FILE *stream)
{
    struct slice text;

    rewind(stream);
    if (read_stream(arena, stream, LARGEST_FILE, &text) != 0)
        give_up("read");
    fclose(stream);
    return text;
}

struct outcome run_apart(struct arena *arena, int (*work)(void *), void *user, unsigned seconds)
{
    FILE *out = tmpfile();
    FILE *err = tmpfile();
    if (!out || !err)
        give_up("tmpfile");

    pid_t child = start_child();
    if (child == 0) {
        dup2(fileno(out), STDOUT_FILENO);
        dup2(fileno(err), STDERR_FILENO);
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        alarm(seconds);
        int code = work(user);
        fflush(NULL);
        _exit(code);
    }

    int status = 0;
    waitpid(child, &status, 0);
    struct outcome outcome = {-1, NULL, read_and_close(arena, out), read_and_close(arena, err)};
    if (WIFEXITED(status)) {
        outcome.exit_code = WEXITSTATUS(status);
        outcome.ending = arena_format(arena, "exited with %d", outcome.exit_code);
    } else if (WTERMSIG(status) == SIGALRM) {
        outcome.ending = arena_format(arena, "was still running after %u seconds", seconds);
    } else {
        outcome.ending = arena_format(arena, "crashed (%s)", strsignal(WTERMSIG(status)));
    }
    return outcome;
}

static int execute(void *user)
{
    char **argv = user;

    execvp(argv[0], argv);
    perror(argv[0]);
    return CANNOT_EXECUTE;
}

struct outcome run_words(struct arena *arena, struct names words, unsigned seconds)
{
    const char **argv = arena_alloc(arena, (words.count + 1) * sizeof *argv);

    memcpy(argv, words.items, words.count * sizeof *argv);
    return run_apart(arena, execute, argv, seconds);
}

const char *describe_outcome(struct arena *arena, struct outcome outcome)
{
    return arena_format(arena, "%s%s%.*s", outcome.ending, outcome.err.len ? "\n" : "",
                        SHOWN_MESSAGES, outcome.err.data);
}

bool run_in_parallel(bool (*work)(void *, size_t), void *user, size_t count, size_t jobs)
{
    bool all_succeeded = true;
    size_t started = 0;

    for (size_t finished = 0; finished < count; finished++) {
        for (; started < count && started - finished < jobs; started++) {
            if (start_child() == 0)
                _exit(work(user, started) ? EXIT_SUCCESS : EXIT_FAILURE);
        }
        int status = 0;
        if (wait(&status) < 0 || status != 0)
            all_succeeded = false;
    }
    return all_succeeded;
}

void add_words(struct arena *arena, struct names *words, struct names more)
{
    for (size_t i = 0; i < more.count; i++)
        names_add(arena, words, more.items[i]);
}

struct names split_words(struct arena *arena, const char *text)
{
    struct names words = {NULL, 0};

    for (text += strspn(text, " "); *text; text += strspn(text, " ")) {
        size_t len = strcspn(text, " ");
        names_add(arena, &words, arena_copy(arena, text, len));
        text += len;
    }
    return words;
}

void save_file(const char *path, struct slice text)
{
    FILE *file = fopen(path, "wb");

    if (!file || fwrite(text.data, 1, text.len, file) < text.len || fclose(file) != 0)
        give_up(path);
}

struct slice load_file(struct arena *arena, const char *path)
{
    struct slice text;

    return read_file(arena, path, LARGEST_FILE, &text) == 0 ? text : slice_of("");
}
