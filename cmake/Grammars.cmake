# Gives the command that turns a lexer or grammar into C, and the files that it writes: STEM.c, and
# for a grammar STEM.h too.
function(pfy_grammar_command input stem command_variable outputs_variable)
    if(input MATCHES "\\.re$")
        set(${command_variable} ${RE2C_EXECUTABLE} -W --no-generation-date -o ${stem}.c ${input}
            PARENT_SCOPE)
        set(${outputs_variable} ${stem}.c PARENT_SCOPE)
    else()
        set(${command_variable}
            ${BISON_EXECUTABLE} -Wall -Werror --defines=${stem}.h -o ${stem}.c ${input} PARENT_SCOPE)
        set(${outputs_variable} ${stem}.c ${stem}.h PARENT_SCOPE)
    endif()
endfunction()
