/* Prints one message in English, German and Polish. Each template is compiled for its own locale,
 * and all three read the same data. */
#include <stdio.h>

#include "upload_de.h"
#include "upload_en.h"
#include "upload_pl.h"

typedef pfy_status (*renderer)(pfy_writer *out, const pfy_context *context);

static const renderer languages[] = {upload_en_render, upload_de_render, upload_pl_render};

static const pfy_value people[] = {PFY_STRING("Ada"), PFY_STRING("Jan"), PFY_STRING("Zoe")};

static bool announce(size_t people_count, int files, double megabytes)
{
    const pfy_entry entries[] = {
        PFY_ENTRY("time", PFY_INT(1709210096)),
        PFY_ENTRY("people", pfy_list(people, people_count)),
        PFY_ENTRY("files", pfy_int(files)),
        PFY_ENTRY("megabytes", pfy_double(megabytes)),
    };
    const pfy_context context = PFY_MAP(entries);

    for (size_t i = 0; i < sizeof languages / sizeof languages[0]; i++) {
        char message[200];
        char scratch[64]; /* the Polish date waits here for CAPITALIZE */
        pfy_writer out = pfy_buffer(message, sizeof message);

        pfy_scratch(&out, scratch, sizeof scratch);
        pfy_status status = languages[i](&out, &context);
        if (status != PFY_OK) {
            fprintf(stderr, "languages: %s\n", pfy_status_message(status));
            return false;
        }
        fputs(message, stdout);
    }
    return true;
}

int main(void)
{
    return announce(1, 1, 0.84) && announce(2, 22, 1234.5) && announce(3, 25, 56789.01) ? 0 : 1;
}
