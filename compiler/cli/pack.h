/* --pack: one file with the texts of sources that --compress=shared wrote. */
#ifndef PFYC_CLI_PACK_H
#define PFYC_CLI_PACK_H

#include "compilation.h"

struct slice pack_sources(struct compilation *compilation, struct names paths);

#endif
