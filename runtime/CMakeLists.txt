file(GLOB files ${watch_for_new_files}
    */*.[ch] ${PROJECT_SOURCE_DIR}/include/*.h ${PROJECT_SOURCE_DIR}/include/*.hpp
    ${PROJECT_SOURCE_DIR}/include/pfy/*.h)
list(FILTER files EXCLUDE REGEX "/pfy_json\\.[ch]$")
set(sources ${files})
list(FILTER sources INCLUDE REGEX "\\.c$")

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

# The same files in one folder, as --emit-runtime writes them and as they are installed.
set(flat_runtime ${CMAKE_CURRENT_BINARY_DIR}/flat)
set(flat_runtime ${flat_runtime} PARENT_SCOPE)
set(script ${PROJECT_SOURCE_DIR}/cmake/FlattenRuntime.cmake)
add_custom_command(OUTPUT ${flat_runtime}/pfy.h DEPENDS ${files} ${script} VERBATIM
    COMMAND ${CMAKE_COMMAND} "-DFILES=${files}" -DOUTPUT=${flat_runtime} -P ${script})
add_custom_target(pfy_flat_runtime DEPENDS ${flat_runtime}/pfy.h)
if(PFY_INSTALL)
    add_dependencies(pfy_runtime pfy_flat_runtime)
endif()
