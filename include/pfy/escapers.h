/* For generated code: the escaper of each place other than HTML text. */
#ifndef PFY_GEN_ESCAPERS_H
#define PFY_GEN_ESCAPERS_H

#include "pfy/escape.h"

PFY_BEGIN_C

extern const pfy_escaper pfy_escape_html_comment; /* where dashes could end the comment */
extern const pfy_escaper pfy_escape_html_twice;   /* text of the document in a srcdoc attribute */
extern const pfy_escaper pfy_escape_html_raw;     /* text in which no entity is decoded */
extern const pfy_escaper pfy_escape_html_cdata;   /* a CDATA section of SVG or MathML */

extern const pfy_escaper pfy_escape_css;
extern const pfy_escaper pfy_escape_css_string;
extern const pfy_escaper pfy_escape_css_url;   /* the start of a URL, with or without quotes */
extern const pfy_escaper pfy_escape_css_image; /* the same, where an image may stand */

extern const pfy_escaper pfy_escape_url;        /* percent-encodes */
extern const pfy_escaper pfy_escape_url_start;  /* a whole URL, or its start, in an attribute */
extern const pfy_escaper pfy_escape_url_scheme; /* the same, before the template's own colon */
extern const pfy_escaper pfy_escape_url_image;  /* the same, where only an image is loaded */
extern const pfy_escaper pfy_escape_url_host;   /* a host, which may have a port */
extern const pfy_escaper pfy_escape_url_name;   /* a host, before the template's own colon */
extern const pfy_escaper pfy_escape_url_ipv6;   /* inside the template's own brackets */

/* AS_PATH. Each _folder stands before the template's own slash. */
extern const pfy_escaper pfy_escape_path;
extern const pfy_escaper pfy_escape_path_start, pfy_escape_path_start_folder;
extern const pfy_escaper pfy_escape_path_rooted,
    pfy_escape_path_rooted_folder; /* after a first / */
extern const pfy_escaper pfy_escape_path_after_host;
extern const pfy_escaper pfy_escape_path_quoted; /* a whole value of JSON or a script */

/* Those of HTML, less the characters that XML forbids. */
extern const pfy_escaper pfy_escape_xhtml, pfy_escape_xhtml_attribute;
extern const pfy_escaper pfy_escape_xhtml_comment, pfy_escape_xhtml_cdata, pfy_escape_xhtml_twice;
extern const pfy_escaper pfy_escape_xhtml_url_start, pfy_escape_xhtml_url_scheme;
extern const pfy_escaper pfy_escape_xhtml_url_image;
extern const pfy_escaper pfy_escape_xhtml_css, pfy_escape_xhtml_css_string;
extern const pfy_escaper pfy_escape_xhtml_css_url, pfy_escape_xhtml_css_image;
extern const pfy_escaper pfy_escape_xhtml_script_string, pfy_escape_xhtml_script_value;
extern const pfy_escaper pfy_escape_xhtml_script_code;
extern const pfy_escaper pfy_escape_xhtml_handler_string, pfy_escape_xhtml_handler_value;
extern const pfy_escaper pfy_escape_xhtml_link_string, pfy_escape_xhtml_link_value;
extern const pfy_escaper pfy_escape_xhtml_script_strict;

/* Each pair is for the inside of a string, and for a whole value. */
extern const pfy_escaper pfy_escape_json_string, pfy_escape_json_value;
extern const pfy_escaper pfy_escape_script_string, pfy_escape_script_value;
extern const pfy_escaper pfy_escape_handler_string, pfy_escape_handler_value; /* onclick */
extern const pfy_escaper pfy_escape_link_string, pfy_escape_link_value;       /* javascript: */

/* A whole value in a script that is run, and not read as JSON. */
extern const pfy_escaper pfy_escape_script_code;

/* The first two _value escapers for what is known to be no list or map. They link far less. */
extern const pfy_escaper pfy_escape_json_scalar, pfy_escape_script_scalar;

/* In a script's string, after a < or & that even letters could continue. */
extern const pfy_escaper pfy_escape_script_strict;

/* Makes a JSON number of what a decimal conversion gave. */
extern const pfy_escaper pfy_escape_json_number;

extern const pfy_escaper pfy_escape_xml;
extern const pfy_escaper pfy_escape_xml_attribute;
extern const pfy_escaper pfy_escape_xml_comment;
extern const pfy_escaper pfy_escape_xml_cdata;

/* A whole field between commas or other separators, and one that a built-in made of a number. */
extern const pfy_escaper pfy_escape_csv_field, pfy_escape_csv_field_number;
extern const pfy_escaper pfy_escape_csv_semicolon, pfy_escape_csv_semicolon_number;
extern const pfy_escaper pfy_escape_csv_tab, pfy_escape_csv_tab_number;
extern const pfy_escaper pfy_escape_csv_bar, pfy_escape_csv_bar_number;
extern const pfy_escaper pfy_escape_csv_start;  /* just after a field's opening quote */
extern const pfy_escaper pfy_escape_csv_inside; /* further inside the quotes */

extern const pfy_escaper pfy_escape_shell_word;
extern const pfy_escaper pfy_escape_shell_single; /* inside single quotes */
extern const pfy_escaper pfy_escape_shell_double;

extern const pfy_escaper pfy_escape_yaml_string, pfy_escape_yaml_value;
extern const pfy_escaper pfy_escape_yaml_edge;   /* in a string, next to one of its line breaks */
extern const pfy_escaper pfy_escape_yaml_number; /* as pfy_escape_json_number */

extern const pfy_escaper pfy_escape_prometheus_label, pfy_escape_prometheus_help;
extern const pfy_escaper pfy_escape_prometheus_value, pfy_escape_prometheus_time;

extern const pfy_escaper pfy_escape_header;
extern const pfy_escaper pfy_escape_c;

PFY_END_C

#endif
