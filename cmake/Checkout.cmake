# Gives pfy_add_templates from these sources, to pfy's own project and to the frameworks.
include_guard(GLOBAL)
cmake_policy(VERSION 3.21)
include("${CMAKE_CURRENT_LIST_DIR}/PfyTemplates.cmake")

function(_pfy_read_version result)
    file(STRINGS "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../include/pfy.h" line
        REGEX "^#define PFY_VERSION ")
    string(REGEX MATCH "[0-9.]+" version "${line}")
    set(${result} ${version} PARENT_SCOPE)
endfunction()

# The flags of pfyc that need no value, from its own table.
function(_pfy_read_switches)
    file(READ "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../compiler/cli/flags.h" table)
    string(REGEX MATCHALL "\"[a-z0-9+-]+\", [^,]+, \"(\\[[^\"]*)?\"," switches "${table}")
    list(TRANSFORM switches REPLACE "^\"([^\"]+)\".*$" "--\\1")
    set_property(GLOBAL PROPERTY _pfy_switches ${switches})
endfunction()

_pfy_read_switches()
