# Adds a library of the runtime's sources, which follow the folder of its headers.
function(_pfy_add_runtime target headers no_float)
    add_library(${target} STATIC ${ARGN})
    set_target_properties(${target} PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF UNITY_BUILD OFF)
    target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${headers}>")
    if(no_float)
        target_compile_definitions(${target} PUBLIC PFY_NO_FLOAT)
    endif()

    if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
        # Lets --gc-sections drop every function that a program's templates do not use.
        target_compile_options(${target} PRIVATE -ffunction-sections -fdata-sections)
    endif()
    if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" AND UNIX AND NOT APPLE)
        # Templates may go into a shared library, and that must not cost the runtime its inlining.
        set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
        target_compile_options(${target} PRIVATE -fno-semantic-interposition)
    endif()
endfunction()
