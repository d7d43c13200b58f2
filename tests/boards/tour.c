/* Prints the tour twice: streamed, and pulled a byte at a time. */
#include "tour.h"
#include "board.h"

static pfy_value twice(const pfy_call *call)
{
    pfy_write_value(call->out, &call->args[0]);
    pfy_write_value(call->out, &call->args[0]);
    return pfy_written();
}

static const pfy_value items[] = {PFY_INT(-70000), PFY_STRING("<two>"), PFY_FLOAT(0.1)};
static const pfy_entry sizes[] = {PFY_ENTRY("wide", PFY_UINT(65536)),
                                  PFY_ENTRY("deep", PFY_INT(-1))};

static const pfy_entry entries[] = {
    PFY_ENTRY("name", PFY_STRING("Jo's <5G> & \"co\"")),
    PFY_ENTRY("Case", PFY_STRING("found")),
    PFY_ENTRY("on", PFY_BOOL(true)),
    PFY_ENTRY("items", PFY_LIST(items)),
    PFY_ENTRY("sizes", PFY_MAP(sizes)),
    PFY_ENTRY("link", PFY_STRING("javascript:go()")),
    PFY_ENTRY("colour", PFY_STRING("#0a7")),
    PFY_ENTRY("least", PFY_INT(INT64_MIN)),
    PFY_ENTRY("most", PFY_UINT(UINT64_MAX)),
    PFY_ENTRY("level", PFY_DOUBLE(21.5)),
    PFY_ENTRY("tiny", PFY_FLOAT(1.25e-7)),
    PFY_ENTRY("word", PFY_STRING("überall")),
    PFY_ENTRY("seconds", PFY_INT(4102444799)),
    PFY_ENTRY("twice", PFY_FUNCTION(twice, NULL)),
};

static const pfy_context context = PFY_MAP(entries);

static bool stream_tour(void)
{
    char buf[7], scratch[128];
    pfy_writer out = pfy_stream(buf, sizeof buf, uart_send, NULL);

    pfy_scratch(&out, scratch, sizeof scratch);
    return tour_render(&out, &context) == PFY_OK;
}

static bool pull_tour(void)
{
    tour_state state;
    pfy_status status;

    tour_start(&state, &context);
    do {
        char byte;
        size_t len;
        status = tour_read(&state, &byte, 1, &len);
        uart_send(NULL, &byte, len);
    } while (status == PFY_MORE);
    return status == PFY_OK;
}

int main(void)
{
#ifdef __AVR__
    board_start();
#endif
    bool rendered = stream_tour() && pull_tour();
#ifdef __AVR__
    board_stop();
#endif
    return !rendered;
}
