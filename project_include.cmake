# ESP-IDF reads this before any component, so that each of them can call pfy_add_templates.
if(CMAKE_VERSION VERSION_LESS 3.21)
    message(FATAL_ERROR "pfy needs CMake 3.21 or later")
endif()
include(${CMAKE_CURRENT_LIST_DIR}/cmake/HostCompiler.cmake)
_pfy_add_host_compiler(${CMAKE_BINARY_DIR}/pfy)
