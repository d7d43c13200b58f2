/* Changes to files that C cannot make portably. Those that give an int give 0 or errno. */
#ifndef PFYC_CLI_SYSTEM_H
#define PFYC_CLI_SYSTEM_H

#include "support/buffer.h"

/* A word for a file's name that no other run is using. */
const char *unique_word(struct arena *arena);

/* Fails if the file exists, and leaves none if it cannot be written whole. */
int create_file(const char *path, struct slice text);

/* Gives a file the name `backup`. Where the file system has links, it keeps its own name too. */
int back_up_file(const char *path, const char *backup);

/* Renames a file over another in one step. */
int replace_file(const char *from, const char *to);

int make_folder(const char *path);
void remove_empty_folder(const char *path);

/* While they are held, Ctrl-C and requests to stop wait. */
void hold_interrupts(bool hold);

#endif
