#include "cli/serve.h"
void serve(struct diagnostics *d, const struct arguments *a)
{
    (void)a;
    report_error(d, NO_SPAN, NULL, "this pfyc was built without a server");
}
