#include "cli/system.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>

#ifdef _WIN32

#include <windows.h>

int back_up_file(const char *path, const char *backup)
{
    return CreateHardLinkA(backup, path, NULL) ? 0 : replace_file(path, backup);
}

int replace_file(const char *from, const char *to)
{
    return MoveFileExA(from, to, MOVEFILE_REPLACE_EXISTING) ? 0 : EACCES;
}

int make_folder(const char *path)
{
    return mkdir(path) == 0 ? 0 : errno;
}

void hold_interrupts(bool hold)
{
    SetConsoleCtrlHandler(NULL, hold);
}

#else

#define O_BINARY 0

int back_up_file(const char *path, const char *backup)
{
    return link(path, backup) == 0 ? 0 : replace_file(path, backup);
}

int replace_file(const char *from, const char *to)
{
    return rename(from, to) == 0 ? 0 : errno;
}

int make_folder(const char *path)
{
    return mkdir(path, 0777) == 0 ? 0 : errno;
}

void hold_interrupts(bool hold)
{
    sigset_t interrupts;

    sigemptyset(&interrupts);
    sigaddset(&interrupts, SIGHUP);
    sigaddset(&interrupts, SIGINT);
    sigaddset(&interrupts, SIGTERM);
    sigprocmask(hold ? SIG_BLOCK : SIG_UNBLOCK, &interrupts, NULL);
}

#endif

const char *unique_word(struct arena *arena)
{
    /* The process id alone would not do: containers that share a folder can share that too. */
    struct timeval now;

    gettimeofday(&now, NULL);
    return arena_format(arena, "%ld-%ld", (long)getpid(), (long)now.tv_usec);
}

static int write_all(int file, struct slice text)
{
    enum {
        LARGEST_WRITE = 1 << 30
    };

    while (text.len > 0) {
        unsigned wanted = text.len < LARGEST_WRITE ? (unsigned)text.len : LARGEST_WRITE;
        ssize_t written = write(file, text.data, wanted);
        if (written < 0)
            return errno;
        text.data += written;
        text.len -= (size_t)written;
    }
    return 0;
}

int create_file(const char *path, struct slice text)
{
    int file = open(path, O_WRONLY | O_CREAT | O_EXCL | O_BINARY, 0666);
    if (file < 0)
        return errno;

    int problem = write_all(file, text);
    if (close(file) != 0 && !problem)
        problem = errno;
    if (problem)
        remove(path);
    return problem;
}

void remove_empty_folder(const char *path)
{
    rmdir(path);
}
