include(CheckSymbolExists)

# Sets `result` if pfyc's server can be built: on POSIX, with libmicrohttpd 0.9.73 or later. Linking
# is tried, as a static or cross build may find a library that it cannot use.
function(_pfy_find_microhttpd result)
    set(${result} OFF PARENT_SCOPE)
    if(NOT UNIX)
        return()
    endif()

    find_path(PFY_MICROHTTPD_INCLUDE_DIR microhttpd.h)
    find_library(PFY_MICROHTTPD_LIBRARY microhttpd)
    mark_as_advanced(PFY_MICROHTTPD_INCLUDE_DIR PFY_MICROHTTPD_LIBRARY)
    if(NOT PFY_MICROHTTPD_INCLUDE_DIR OR NOT PFY_MICROHTTPD_LIBRARY)
        return()
    endif()

    set(CMAKE_REQUIRED_INCLUDES ${PFY_MICROHTTPD_INCLUDE_DIR})
    set(CMAKE_REQUIRED_LIBRARIES ${PFY_MICROHTTPD_LIBRARY})
    set(CMAKE_REQUIRED_QUIET ON)
    check_symbol_exists(MHD_run_wait microhttpd.h _pfy_microhttpd_links)
    if(_pfy_microhttpd_links)
        set(${result} ON PARENT_SCOPE)
    else()
        # A newer one may be there next time.
        unset(_pfy_microhttpd_links CACHE)
    endif()
endfunction()
