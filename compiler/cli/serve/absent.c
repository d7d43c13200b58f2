/* Stands in for the rest of this folder where pfyc lacks a library that --serve needs. */
#include "cli/serve.h"

#if defined(_WIN32)
#define REMEDY "on Windows, run pfyc under WSL, or preview with --render"
#elif defined(PFYC_HAVE_JANSSON)
#define REMEDY "install libmicrohttpd 0.9.73 or later (libmicrohttpd-dev), and build pfyc again"
#else
#define REMEDY                                                                    \
    "install Jansson 2.14 and libmicrohttpd 0.9.73 or later (libjansson-dev and " \
    "libmicrohttpd-dev), and build pfyc again"
#endif

void serve(struct diagnostics *diagnostics, const struct arguments *arguments)
{
    report_error(diagnostics, NO_SPAN, REMEDY,
                 "cannot serve '%s': this pfyc was built without a server",
                 arguments->template_path);
}
