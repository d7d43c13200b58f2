include_guard(GLOBAL)
cmake_policy(VERSION 3.21)
include(${CMAKE_CURRENT_LIST_DIR}/Checkout.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/PfyFindCompiler.cmake)

# In a cross build, defines pfy::pfyc for the building machine: one that is installed, or else one
# that a second build of these sources makes once a template needs it.
function(_pfy_add_host_compiler build_folder)
    cmake_path(GET CMAKE_CURRENT_FUNCTION_LIST_DIR PARENT_PATH root)
    _pfy_read_version(version)
    _pfy_find_compiler(host_pfyc ${version} "")
    if(host_pfyc)
        _pfy_import_compiler(${host_pfyc})
        return()
    endif()

    set(host_build ${build_folder}/host)
    set(host_pfyc ${host_build}/pfyc)
    if(CMAKE_HOST_WIN32)
        string(APPEND host_pfyc .exe)
    endif()

    # Through these, a cross toolchain would reach the second build too.
    set(host_cmake ${CMAKE_COMMAND} -E env --unset=CC --unset=CFLAGS --unset=CPPFLAGS
        --unset=LDFLAGS --unset=CMAKE_TOOLCHAIN_FILE ${CMAKE_COMMAND})

    # Optimising pfyc would take far longer than it could save on a project's templates.
    file(GLOB_RECURSE host_sources ${root}/compiler/* ${root}/include/* ${root}/runtime/*)
    add_custom_command(OUTPUT ${host_pfyc} DEPENDS ${host_sources} VERBATIM
        COMMENT "Building pfyc for this machine"
        COMMAND ${host_cmake} -S ${root} -B ${host_build} --log-level=WARNING
            -G ${CMAKE_GENERATOR} -DCMAKE_MAKE_PROGRAM=${CMAKE_MAKE_PROGRAM}
            -DCMAKE_BUILD_TYPE=None -DBUILD_TESTING=OFF
        COMMAND ${host_cmake} --build ${host_build} --config Release --target pfyc
        COMMAND ${CMAKE_COMMAND} -E touch_nocreate ${host_pfyc})
    add_custom_target(pfy_host_pfyc DEPENDS ${host_pfyc})

    _pfy_import_compiler(${host_pfyc})
    add_dependencies(pfy::pfyc pfy_host_pfyc)
endfunction()
