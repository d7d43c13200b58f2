/* A program written against version 0.1.0. It prints what expected.txt holds. */
#include <stdio.h>
#include <string.h>

#include "command.h"
#include "letter.h"
#include "page.h"
#include "record.h"
#include "row.h"

const char *label(const char *text)
{
    return text;
}

void badge(pfy_writer *out, int level)
{
    pfy_write(out, level < 0 ? "<low>" : "<top>", 5);
}

static pfy_value shout(const pfy_call *call)
{
    pfy_write_value(call->out, &call->args[call->count - 1]);
    pfy_write(call->out, "!", 1);
    return pfy_written();
}

static bool count_to_three(void *user, size_t index, pfy_value *item)
{
    (void)user;
    *item = pfy_uint(index + 1);
    return index < 3;
}

static size_t three(void *user)
{
    (void)user;
    return 3;
}

static bool to_file(void *file, const char *data, size_t len)
{
    return fwrite(data, 1, len, (FILE *)file) == len;
}

static const pfy_list_source numbers = {count_to_three, three};
static const pfy_entry user[] = {PFY_ENTRY("genus", PFY_STRING("male")),
                                 PFY_ENTRY("singular", PFY_STRING("Gast"))};
static const pfy_entry entries[] = {PFY_ENTRY("name", PFY_STRING("Jo, \"J\"")),
                                    PFY_ENTRY("n", PFY_INT(2)), PFY_ENTRY("user", PFY_MAP(user)),
                                    PFY_ENTRY("xs", PFY_LAZY_LIST(&numbers, NULL)),
                                    PFY_ENTRY("shout", PFY_FUNCTION(shout, NULL))};
static const pfy_context context = PFY_MAP(entries);
static const struct device device = {"Jo's <5G", MODE_BUSY,      -12, -70,
                                     21.5F,      false,          0,   {{"a&b", 1}, {NULL, 2000}},
                                     2,          {1, 22, 333333}};

static bool push_all(void)
{
    char buf[32];
    char scratch[256];
    pfy_writer out = pfy_stream(buf, sizeof buf, to_file, stdout);

    pfy_scratch(&out, scratch, sizeof scratch);
    page_render(&out, &device);
    letter_render(&out, &context);
    record_render(&out, &context);
    row_render(&out, &context);
    return command_render(&out, &context) == PFY_OK;
}

static bool pull_all(void)
{
    char buf[5];
    char scratch[256];
    page_state page;
    letter_state letter;
    pfy_status status;
    size_t len;

    page_start(&page, &device);
    while ((status = page_read(&page, buf, sizeof buf, &len)) == PFY_MORE)
        to_file(stdout, buf, len);
    if (status != PFY_OK || !to_file(stdout, buf, len))
        return false;

    letter_start(&letter, &context);
    pfy_scratch(letter_writer(&letter), scratch, sizeof scratch);
    while ((status = letter_read(&letter, buf, sizeof buf, &len)) == PFY_MORE)
        to_file(stdout, buf, len);
    return status == PFY_OK && to_file(stdout, buf, len);
}

static bool fails_by_name(void)
{
    char buf[8];
    pfy_writer out = pfy_buffer(buf, sizeof buf);

    return row_render(&out, NULL) == PFY_ERR_MISSING && strstr(pfy_error_site(&out), "%(name)s");
}

int main(void)
{
    return !(push_all() && pull_all() && fails_by_name());
}
