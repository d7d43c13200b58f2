if(NOT CONFIG_PFY)
    function(pfy_add_templates)
        message(FATAL_ERROR "pfy_add_templates needs CONFIG_PFY=y in prj.conf")
    endfunction()
    return()
endif()
if(CMAKE_VERSION VERSION_LESS 3.21)
    message(FATAL_ERROR "pfy needs CMake 3.21 or later")
endif()

cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH root)
include(${root}/cmake/HostCompiler.cmake)
_pfy_add_host_compiler(${CMAKE_CURRENT_BINARY_DIR})

# Zephyr links its libraries whole, so there must be just this one, whoever has templates.
_pfy_list_runtime(sources ${root})
zephyr_library_named(pfy)
zephyr_library_sources(${sources})
zephyr_include_directories(${root}/include)
_pfy_silence(pfy C)
if(CONFIG_PFY_NO_FLOAT)
    zephyr_compile_definitions(PFY_NO_FLOAT)
endif()

# Through this, a plain library with templates gets the flags and headers too.
add_library(pfy_runtime INTERFACE)
target_link_libraries(pfy_runtime INTERFACE zephyr_interface)
add_library(pfy::runtime ALIAS pfy_runtime)
