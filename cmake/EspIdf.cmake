# The runtime as a component of ESP-IDF, which gives it the flags of all components.
#
# ESP-IDF first runs this file as a script, up to idf_component_register, to learn what it requires.
# So nothing before that call may touch a target.
set(sources "")
if(NOT CMAKE_BUILD_EARLY_EXPANSION)
    _pfy_list_runtime(sources ${COMPONENT_DIR})
endif()
idf_component_register(SRCS ${sources} INCLUDE_DIRS ${COMPONENT_DIR}/include)

# The component has its folder's name, whatever that is.
add_library(pfy::runtime ALIAS ${COMPONENT_LIB})
_pfy_silence(${COMPONENT_LIB} C)
if(PFY_NO_FLOAT)
    target_compile_definitions(${COMPONENT_LIB} PUBLIC PFY_NO_FLOAT)
endif()
