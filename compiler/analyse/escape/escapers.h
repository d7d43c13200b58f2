/* The compiler's list of the runtime's escapers. */
#ifndef PFYC_ESCAPE_ESCAPERS_H
#define PFYC_ESCAPE_ESCAPERS_H

#include "tree/tree.h"

/* Each has its growth, and a stricter one that can stand in for it where branches disagree. */
#define ESCAPERS(X)                                                       \
    X(HTML, html, 6, NONE)                                                \
    X(HTML_COMMENT, html_comment, 6, NONE)                                \
    X(HTML_TWICE, html_twice, 10, NONE)                                   \
    X(HTML_RAW, html_raw, 4, HTML)                                        \
    X(HTML_CDATA, html_cdata, 6, NONE)                                    \
    X(CSS, css, 1, URL)                                                   \
    X(CSS_STRING, css_string, 4, CSS)                                     \
    X(CSS_URL, css_url, 4, CSS)                                           \
    X(CSS_IMAGE, css_image, 4, CSS_URL)                                   \
    X(URL, url, 3, NONE)                                                  \
    X(URL_START, url_start, 6, URL)                                       \
    X(URL_SCHEME, url_scheme, 6, NONE)                                    \
    X(URL_IMAGE, url_image, 6, URL_START)                                 \
    X(URL_HOST, url_host, 3, URL_NAME)                                    \
    X(URL_NAME, url_name, 3, URL)                                         \
    X(URL_IPV6, url_ipv6, 3, URL)                                         \
    X(PATH, path, 3, NONE)                                                \
    X(PATH_START, path_start, 3, NONE)                                    \
    X(PATH_START_FOLDER, path_start_folder, 3, NONE)                      \
    X(PATH_ROOTED, path_rooted, 3, NONE)                                  \
    X(PATH_ROOTED_FOLDER, path_rooted_folder, 3, NONE)                    \
    X(PATH_AFTER_HOST, path_after_host, 3, NONE)                          \
    X(PATH_QUOTED, path_quoted, 3, NONE)                                  \
    X(XHTML, xhtml, 6, NONE)                                              \
    X(XHTML_ATTRIBUTE, xhtml_attribute, 6, NONE)                          \
    X(XHTML_COMMENT, xhtml_comment, 6, NONE)                              \
    X(XHTML_CDATA, xhtml_cdata, 6, NONE)                                  \
    X(XHTML_TWICE, xhtml_twice, 10, NONE)                                 \
    X(XHTML_URL_START, xhtml_url_start, 6, URL)                           \
    X(XHTML_URL_SCHEME, xhtml_url_scheme, 6, NONE)                        \
    X(XHTML_URL_IMAGE, xhtml_url_image, 6, XHTML_URL_START)               \
    X(XHTML_CSS, xhtml_css, 3, URL)                                       \
    X(XHTML_CSS_STRING, xhtml_css_string, 4, XHTML_CSS)                   \
    X(XHTML_CSS_URL, xhtml_css_url, 4, XHTML_CSS)                         \
    X(XHTML_CSS_IMAGE, xhtml_css_image, 4, XHTML_CSS_URL)                 \
    X(XHTML_SCRIPT_STRING, xhtml_script_string, 6, XHTML_SCRIPT_STRICT)   \
    X(XHTML_SCRIPT_VALUE, xhtml_script_value, 6, NONE)                    \
    X(XHTML_SCRIPT_CODE, xhtml_script_code, 6, NONE)                      \
    X(XHTML_SCRIPT_STRICT, xhtml_script_strict, 6, NONE)                  \
    X(XHTML_HANDLER_STRING, xhtml_handler_string, 7, XHTML_SCRIPT_STRICT) \
    X(XHTML_HANDLER_VALUE, xhtml_handler_value, 7, NONE)                  \
    X(XHTML_LINK_STRING, xhtml_link_string, 7, XHTML_SCRIPT_STRICT)       \
    X(XHTML_LINK_VALUE, xhtml_link_value, 7, NONE)                        \
    X(JSON_STRING, json_string, 6, NONE)                                  \
    X(JSON_VALUE, json_value, 6, NONE)                                    \
    X(JSON_NUMBER, json_number, 1, NONE)                                  \
    X(SCRIPT_STRING, script_string, 6, SCRIPT_STRICT)                     \
    X(SCRIPT_VALUE, script_value, 6, NONE)                                \
    X(SCRIPT_CODE, script_code, 6, NONE)                                  \
    X(SCRIPT_STRICT, script_strict, 6, NONE)                              \
    X(HANDLER_STRING, handler_string, 7, SCRIPT_STRICT)                   \
    X(HANDLER_VALUE, handler_value, 7, NONE)                              \
    X(LINK_STRING, link_string, 7, SCRIPT_STRICT)                         \
    X(LINK_VALUE, link_value, 7, NONE)                                    \
    X(XML, xml, 6, NONE)                                                  \
    X(XML_ATTRIBUTE, xml_attribute, 6, NONE)                              \
    X(XML_COMMENT, xml_comment, 6, NONE)                                  \
    X(XML_CDATA, xml_cdata, 6, NONE)                                      \
    X(CSV_FIELD, csv_field, 2, NONE)                                      \
    X(CSV_FIELD_NUMBER, csv_field_number, 2, NONE)                        \
    X(CSV_SEMICOLON, csv_semicolon, 2, NONE)                              \
    X(CSV_SEMICOLON_NUMBER, csv_semicolon_number, 2, NONE)                \
    X(CSV_TAB, csv_tab, 2, NONE)                                          \
    X(CSV_TAB_NUMBER, csv_tab_number, 2, NONE)                            \
    X(CSV_BAR, csv_bar, 2, NONE)                                          \
    X(CSV_BAR_NUMBER, csv_bar_number, 2, NONE)                            \
    X(CSV_START, csv_start, 2, NONE)                                      \
    X(CSV_INSIDE, csv_inside, 2, CSV_START)                               \
    X(SHELL_WORD, shell_word, 4, NONE)                                    \
    X(SHELL_SINGLE, shell_single, 4, NONE)                                \
    X(SHELL_DOUBLE, shell_double, 2, NONE)                                \
    X(YAML_STRING, yaml_string, 6, YAML_EDGE)                             \
    X(YAML_EDGE, yaml_edge, 6, NONE)                                      \
    X(YAML_VALUE, yaml_value, 6, NONE)                                    \
    X(YAML_NUMBER, yaml_number, 1, NONE)                                  \
    X(PROMETHEUS_LABEL, prometheus_label, 3, NONE)                        \
    X(PROMETHEUS_HELP, prometheus_help, 3, NONE)                          \
    X(PROMETHEUS_VALUE, prometheus_value, 1, NONE)                        \
    X(PROMETHEUS_TIME, prometheus_time, 1, NONE)                          \
    X(HEADER, header, 1, NONE)                                            \
    X(C, c, 4, NONE)

enum escaping {
    ESCAPE_NONE,
#define X(name, suffix, growth, stricter) ESCAPE_##name,
    ESCAPERS(X)
#undef X
    ESCAPING_COUNT
};

/* NULL for ESCAPE_NONE. */
const struct escaper *escaper_for(enum escaping escaping);

/* The one that is safe in the places of both, or ESCAPE_NONE if there is none. */
enum escaping escaping_for_both(enum escaping first, enum escaping second);

/* The one to use instead for the text of a number. */
enum escaping escaping_for_number(enum escaping escaping);

/* The one for a call's result if the call reaches its built-in: where that renders a number, CSV
 * needs no guard against formulas. `escaper` may be NULL. */
const struct escaper *escaper_for_builtin(const struct escaper *escaper, const struct call *call);

/* The one that escapes as this does, but adds no frame; or itself if there is none. */
const struct escaper *escaper_inside(const struct escaper *escaper);

/* Whether its `inspect` leaves alone every text of these bytes that starts with one of `firsts`. */
bool escaper_overlooks(const struct escaper *escaper, struct slice firsts, struct slice bytes);

/* Whether it writes a whole JSON value. */
bool escaping_writes_value(enum escaping escaping);

#endif
