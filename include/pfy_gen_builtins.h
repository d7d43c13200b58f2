/* For generated code: the built-in functions. */
#ifndef PFY_GEN_BUILTINS_H
#define PFY_GEN_BUILTINS_H

#include "pfy_gen_values.h"

#endif
