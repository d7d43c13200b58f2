/* Reads scripts that each end with a NUL, and prints a letter for the place of a tag before each of
 * their bytes: code, string, template literal or refused. The byte 1 is a tag that is passed. With
 * an argument, open brackets are forgotten there, as they are where branches are many. */
#include <stdio.h>

#include "analyse/escape/script.h"

static char letter_for(const struct script *script)
{
    struct tag_site site = {.source = slice_of("[X]"), .following = slice_of("")};
    struct verdict verdict = script_judge(script, &site);

    if (verdict.refusal)
        return verdict.takes_integers ? 't' : 'r';
    return verdict.escaping == ESCAPE_SCRIPT_CODE ? 'c' : 's';
}

int main(int argc, char **argv)
{
    struct script script = {0};

    (void)argv;
    for (int byte = getchar(); byte != EOF; byte = getchar()) {
        putchar(letter_for(&script));
        if (byte == '\0')
            script = (struct script){0};
        else if (byte == '\1')
            script_pass(&script, false);
        else
            script_read(&script, (char)byte);
        script_settle(&script);
        if (byte == '\1' && argc > 1)
            script_widen(&script);
    }
    return 0;
}
