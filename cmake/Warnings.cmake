option(PFY_WERROR "Treat warnings in pfy's own code as errors" OFF)

# Turns on the warnings that all of the project's own code is kept free of.
function(pfy_strict_warnings target)
    if(PROJECT_IS_TOP_LEVEL AND CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wconversion -Wshadow -pedantic
            $<$<COMPILE_LANGUAGE:C>:-Wstrict-prototypes -Wmissing-prototypes>
            $<$<BOOL:${PFY_WERROR}>:-Werror>)
        if(MINGW)
            # Its isinf and isnan have a branch that hands every double to a function of floats.
            target_compile_options(${target} PRIVATE -Wno-float-conversion)
        endif()
    endif()
endfunction()
