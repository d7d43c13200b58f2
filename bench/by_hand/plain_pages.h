/* The fortunes and the ledger in the style of plain.c. */
#include "plain_formats.h"

RENDERER plain_fortunes(const struct fortunes *data, char *buf, size_t size)
{
    struct output out = {buf, size, 0};

    LITERAL(&out, "<!doctype html>\n<html>\n<head><title>Fortunes</title></head>\n<body>\n<table>\n"
                  "<tr><th>id</th><th>message</th></tr>");
    for (size_t i = 0; i < data->fortunes_count; i++) {
        LITERAL(&out, "\n<tr><td>");
        put_number(&out, data->fortunes[i].id);
        LITERAL(&out, "</td><td>");
        put_html(&out, data->fortunes[i].message);
        LITERAL(&out, "</td></tr>");
    }
    LITERAL(&out, "\n</table>\n</body>\n</html>\n");
    return out.len;
}

RENDERER plain_ledger(const struct ledger *data, char *buf, size_t size)
{
    struct output out = {buf, size, 0};
    char piece[PIECE_SIZE];

    put_printed(&out, "<h1>Account %010u</h1>\n<p>On ", data->account);
    put_date(&out, data->issued, "%A, %-d %B %Y");
    LITERAL(&out, " the balance was ");
    put_text(&out, text_of(grouped_with(piece, "%.2f", data->balance)));
    LITERAL(&out, ".</p>\n<table>");
    for (size_t i = 0; i < data->postings_count; i++) {
        const struct posting *posting = &data->postings[i];
        put_printed(&out, "\n<tr><td>%5u<td>", posting->number);
        put_date(&out, posting->time, "%d %b %y, %I:%M %p");
        put_printed(&out, "<td>%08X<td>", posting->reference);
        put_text(&out, text_of(grouped_with(piece, "%u", posting->units)));
        LITERAL(&out, "<td>");
        put_text(&out, text_of(grouped_with(piece, "%.2f", posting->amount)));
        put_printed(&out, "<td>%+.3f<td>%5.1f%%", posting->change, posting->share);
    }
    LITERAL(&out, "\n</table>\n");
    return out.len;
}
