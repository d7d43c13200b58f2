/* Prints a render, and checks that pulling it gives the same bytes. */
#pragma once

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void expect(bool truth, const char *what)
{
    if (!truth) {
        (void)fprintf(stderr, "%s\n", what);
        exit(EXIT_FAILURE);
    }
}

/* There is no scratch memory, so no text can be copied. Each state is abandoned once, too. */
template <class Data, class State>
static void show(const Data &data, size_t size, pfy_status (*render)(pfy_writer *, const Data *),
                 void (*start)(State *, const Data *),
                 pfy_status (*read)(State *, char *, size_t, size_t *))
{
    static char whole[4096], pulled[sizeof whole];
    pfy_writer out = pfy_buffer(whole, size ? size : sizeof whole);
    pfy_status status = render(&out, &data);

    (void)fputs(whole, stdout);
    expect(status == PFY_OK, pfy_status_message(status));

    size_t length = pfy_length(&out);
    size_t len = 0;
    for (size_t stop = 1; stop < length; stop += 5) {
        State abandoned;
        start(&abandoned, &data);
        read(&abandoned, pulled, stop, &len);
        start(&abandoned, &data);
        read(&abandoned, pulled, stop + 2, &len);
    }

    State state;
    size_t total = 0;
    start(&state, &data);
    for (status = PFY_MORE; status == PFY_MORE; total += len)
        status = read(&state, pulled + total, 3, &len);
    expect(status == PFY_OK && total == length && memcmp(pulled, whole, total) == 0,
           "pulling gives other bytes");
}

#define SHOW(name, data, size) show(data, size, name##_render, name##_start, name##_read)
