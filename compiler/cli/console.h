/* The standard streams. */
#ifndef PFYC_CLI_CONSOLE_H
#define PFYC_CLI_CONSOLE_H

#include <stdbool.h>

/* Makes input and output pass every byte unchanged, and makes a write that fails say so rather
 * than kill the process. */
void console_prepare(void);

/* Whether messages go to a terminal whose user wants colour. */
bool console_takes_colour(void);

#endif
