/* The note for a file whose name suggests a format that it does not choose. */
#ifndef PFYC_CLI_UNESCAPED_H
#define PFYC_CLI_UNESCAPED_H

#include "tree/tree.h"

/* Reports the first tag that can print text from the data. If there are fields, they are bound. */
void note_unescaped_text(struct compilation *compilation, struct tree *tree, const char *path);

#endif
