file(GLOB sources ${watch_for_new_files} *.c)

_pfy_add_runtime(pfy_runtime ${PROJECT_SOURCE_DIR}/include "${PFY_NO_FLOAT}" ${sources})
add_library(pfy::runtime ALIAS pfy_runtime)
set_target_properties(pfy_runtime PROPERTIES OUTPUT_NAME pfy EXPORT_NAME runtime)
pfy_strict_warnings(pfy_runtime)

# pfyc works with floats whatever its users' programs do.
if(PFY_NO_FLOAT)
    _pfy_add_runtime(pfy_whole_runtime ${PROJECT_SOURCE_DIR}/include OFF ${sources})
    set_target_properties(pfy_whole_runtime PROPERTIES EXCLUDE_FROM_ALL ON)
else()
    add_library(pfy_whole_runtime ALIAS pfy_runtime)
endif()
