/* Prints an invitation. */
#include <stdio.h>

#include "invitation.h"

int main(void)
{
    static const pfy_entry entries[] = {
        PFY_ENTRY("name", PFY_STRING("Ada")),
        PFY_ENTRY("event", PFY_STRING("the launch")),
        PFY_ENTRY("host", PFY_STRING("The Corner Shop")),
    };
    static const pfy_context context = PFY_MAP(entries);
    char text[256];
    pfy_writer out = pfy_buffer(text, sizeof text);

    if (invitation_render(&out, &context) != PFY_OK)
        return 1;
    return fputs(text, stdout) == EOF;
}
