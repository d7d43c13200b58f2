/* What generated code calls. Programs use pfy.h instead.
 *
 * Users keep generated files, so whatever pfyc has once emitted must go on compiling against
 * these headers. Layouts and function bodies are free to change. */
#ifndef PFY_GENERATED_H
#define PFY_GENERATED_H

#include "pfy_gen_builtins.h"
#include "pfy_gen_calls.h"
#include "pfy_gen_escape.h"
#include "pfy_gen_escapers.h"
#include "pfy_gen_numbers.h"
#include "pfy_gen_pull.h"
#include "pfy_gen_put.h"
#include "pfy_gen_run.h"
#include "pfy_gen_struct.h"
#include "pfy_gen_values.h"

#endif
