/* One run of pfyc. */
#ifndef PFYC_CLI_COMMAND_H
#define PFYC_CLI_COMMAND_H

enum exit_code {
    EXIT_DONE,
    EXIT_FAULT, /* in the input, or while writing */
    EXIT_USAGE
};

/* Gives an exit_code. */
int run_command(int argc, char **argv);

#endif
