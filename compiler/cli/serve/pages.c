#include "cli/serve/pages.h"

#include <string.h>

#include "cli/serve/markup.h"

#define XHTML_NAMESPACE "http://www.w3.org/1999/xhtml"

static const char html_type[] = "text/html; charset=utf-8";

/* A worker holds the socket, because the page's own Content-Security-Policy does not bind it. */
struct page worker_script(void)
{
    static const char script[] =
        "(function listen() {\n"
        "  const socket = new WebSocket(location.origin.replace('http', 'ws') + '" SOCKET_PATH
        "');\n"
        "  socket.onmessage = event => postMessage(event.data);\n"
        "  socket.onclose = () => setTimeout(listen, 250);\n"
        "})();\n";

    return (struct page){slice_of(script), "text/javascript; charset=utf-8"};
}

/* It has no character that XML would need escaped, and no line end that would move the page's line
 * numbers. A fault's page leaves the stored scroll position for the page that follows it, which
 * applies it after the browser has applied its own. */
static void add_script(struct buffer *out, const char *version, bool is_fault)
{
    buffer_format(
        out,
        "<script>(() => {"
        " const key = 'pfyc ' + location.pathname;"
        " new Worker(location.origin + '" WORKER_PATH "').onmessage = event => {"
        " if (event.data == '%s') return;"
        " try { sessionStorage[key] ||= scrollX + ' ' + scrollY } finally { location.reload() } };"
        "%s"
        " document.currentScript.remove() })()</script>",
        version,
        is_fault ? ""
                 : " addEventListener('load', () => setTimeout(() => {"
                   " const [left, top] = sessionStorage[key]?.split(' ') ?? [];"
                   " if (top) scrollTo({left, top, behavior: 'instant'});"
                   " delete sessionStorage[key] }));");
}

/* Skips the start tag of that name, and what may come before it, if it is next. Gives the tag's
 * namespace. */
static struct slice skip_start_tag(struct slice *rest, const char *wanted)
{
    struct slice ahead = *rest;
    struct slice xmlns = slice_of("");
    struct slice name;
    struct slice value;

    /* Whatever is left open must come after the script, or it would swallow that. */
    for (skip_any(&ahead, BLANKS); skip_declaration(&ahead); skip_any(&ahead, BLANKS)) {
        if (!ahead.len)
            return xmlns;
        *rest = ahead;
    }
    if (!is_named(take_tag_name(&ahead), wanted))
        return xmlns;
    while (take_attribute(&ahead, &name, &value))
        xmlns = is_named(name, "xmlns") ? value : xmlns;
    if (ahead.len)
        *rest = ahead;
    return xmlns;
}

/* The script goes first in the head. There it follows the doctype, and comes before any policy,
 * and any element or comment that a half-written page leaves open. */
struct page markup_page(struct arena *arena, const char *version, struct slice text, bool is_xhtml)
{
    struct buffer out = {.arena = arena};
    struct slice rest = text;

    advance(&rest, starts_with(rest, "\xEF\xBB\xBF") ? 3 : 0);
    /* As XML, a browser would not display a fragment. */
    bool is_whole = is_named(skip_start_tag(&rest, "html"), XHTML_NAMESPACE);
    skip_start_tag(&rest, "head");

    buffer_add(&out, text.data, text.len - rest.len);
    add_script(&out, version, false);
    buffer_add(&out, rest.data, rest.len);
    return (struct page){buffer_slice(&out),
                         is_xhtml && is_whole ? "application/xhtml+xml; charset=utf-8" : html_type};
}

static void add_escaped(struct buffer *out, struct slice rest)
{
    while (rest.len) {
        struct slice plain = take_until_any(&rest, "&<>");
        buffer_add(out, plain.data, plain.len);
        if (rest.len)
            buffer_add_text(out, *rest.data == '&' ? "&amp;" : *rest.data == '<' ? "&lt;" : "&gt;");
        advance(&rest, 1);
    }
}

static void add_head(struct buffer *out, const char *version, const char *title, bool is_fault)
{
    buffer_add_text(out, "<!doctype html>\n");
    add_script(out, version, is_fault);
    buffer_add_text(out, "\n<meta name=\"viewport\" content=\"width=device-width\">\n"
                         "<link rel=\"icon\" href=\"data:,\">\n<title>");
    add_escaped(out, slice_of(title));
    buffer_add_text(out, "</title>\n<style>\n"
                         ":root { color-scheme: light dark }\n"
                         "body { margin: 1.5rem }\n"
                         "h1 { font: bold 1.25rem system-ui, sans-serif; color: #e0383e }\n"
                         "pre { font: 14px/1.5 ui-monospace, monospace }\n"
                         "b, span { white-space: pre-wrap }\n"
                         "</style>\n");
}

struct page text_page(struct arena *arena, const char *version, const char *title,
                      struct slice text)
{
    struct buffer out = {.arena = arena};

    add_head(&out, version, title, false);
    buffer_add_text(&out, "<pre style=\"white-space: pre-wrap\">\n");
    add_escaped(&out, text);
    buffer_add_text(&out, "</pre>\n");
    return (struct page){buffer_slice(&out), html_type};
}

struct page fault_page(struct arena *arena, const char *version, const char *title,
                       const char *messages)
{
    struct buffer out = {.arena = arena};

    add_head(&out, version, title, true);
    buffer_add_text(&out, "<h1>Cannot render ");
    add_escaped(&out, slice_of(title));
    buffer_add_text(&out, "</h1>\n<pre>\n");
    /* Sentences may wrap, but not a line of source or the caret below it. */
    for (struct slice rest = slice_of(messages); rest.len; advance(&rest, 1)) {
        struct slice line = take_until_any(&rest, "\n");
        const char *tag = starts_with(line, "    hint: ") ? "span"
                          : starts_with(line, "    ")     ? NULL
                                                          : "b";
        if (tag)
            buffer_format(&out, "<%s>", tag);
        add_escaped(&out, line);
        if (tag)
            buffer_format(&out, "</%s>", tag);
        buffer_add_char(&out, '\n');
    }
    buffer_add_text(&out, "</pre>\n");
    return (struct page){buffer_slice(&out), html_type};
}
