# In a cross build, defines pfy::pfyc for the building machine: one that is installed, or else one
# that a second build of these sources makes once a template needs it.
include(${CMAKE_CURRENT_LIST_DIR}/PfyFindCompiler.cmake)

_pfy_find_compiler(host_pfyc ${PROJECT_VERSION} "")
if(host_pfyc)
    _pfy_import_compiler(${host_pfyc})
    return()
endif()

set(host_build ${PROJECT_BINARY_DIR}/host)
set(host_pfyc ${host_build}/pfyc)
if(CMAKE_HOST_WIN32)
    string(APPEND host_pfyc .exe)
endif()

# Through these, a cross toolchain would reach the second build too.
set(host_cmake ${CMAKE_COMMAND} -E env --unset=CC --unset=CFLAGS --unset=CPPFLAGS --unset=LDFLAGS
    --unset=CMAKE_TOOLCHAIN_FILE ${CMAKE_COMMAND})

file(GLOB_RECURSE host_sources compiler/* include/* runtime/*)
add_custom_command(OUTPUT ${host_pfyc} DEPENDS ${host_sources} VERBATIM
    COMMENT "Building pfyc for this machine"
    COMMAND ${host_cmake} -S ${PROJECT_SOURCE_DIR} -B ${host_build} --log-level=WARNING
        -G ${CMAKE_GENERATOR} -DCMAKE_MAKE_PROGRAM=${CMAKE_MAKE_PROGRAM}
        -DCMAKE_BUILD_TYPE=Release -DBUILD_TESTING=OFF
    COMMAND ${host_cmake} --build ${host_build} --config Release --target pfyc
    COMMAND ${CMAKE_COMMAND} -E touch_nocreate ${host_pfyc})
add_custom_target(pfy_host_pfyc DEPENDS ${host_pfyc})

_pfy_import_compiler(${host_pfyc})
add_dependencies(pfy::pfyc pfy_host_pfyc)
