# Defines pfy::jansson if Jansson 2.14 or later is there. It is searched for directly, because
# distributions ship no CMake package for it and pkg-config answers for the host alone.
function(_pfy_find_jansson)
    find_path(PFY_JANSSON_INCLUDE_DIR jansson.h)
    find_library(PFY_JANSSON_LIBRARY jansson)
    mark_as_advanced(PFY_JANSSON_INCLUDE_DIR PFY_JANSSON_LIBRARY)
    if(TARGET pfy::jansson OR NOT PFY_JANSSON_INCLUDE_DIR OR NOT PFY_JANSSON_LIBRARY)
        return()
    endif()

    file(STRINGS "${PFY_JANSSON_INCLUDE_DIR}/jansson.h" line REGEX "define JANSSON_VERSION +\"")
    string(REGEX MATCH "[0-9.]+" version "${line}")
    if(version VERSION_GREATER_EQUAL 2.14)
        add_library(pfy::jansson UNKNOWN IMPORTED GLOBAL)
        set_target_properties(pfy::jansson PROPERTIES
            IMPORTED_LOCATION "${PFY_JANSSON_LIBRARY}"
            INTERFACE_INCLUDE_DIRECTORIES "${PFY_JANSSON_INCLUDE_DIR}")
    endif()
endfunction()
