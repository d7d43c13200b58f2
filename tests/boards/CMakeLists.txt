# The firmware on this machine, under its sanitisers too. scripts/test-boards runs it on the boards.
set(cortex ${PROJECT_SOURCE_DIR}/examples/cortex-m0)
set(avr ${PROJECT_SOURCE_DIR}/examples/avr)

# `expect` is a shell command that prints what the firmware must send.
function(add_firmware name main expect)
    add_executable(${name} ${main} host_board.c)
    target_include_directories(${name} PRIVATE ${avr})
    pfy_strict_warnings(${name})
    add_test(NAME ${name}
        COMMAND sh -c "\"$0\" >${name}.output && (${expect}) | diff - ${name}.output"
            $<TARGET_FILE:${name}> ${ARGN})
endfunction()

add_firmware(firmware_node ${cortex}/main.c [[cat "$1"]] ${cortex}/node.expected)
pfy_add_templates(firmware_node ${cortex}/report.pfy ${cortex}/status.json.pfy
    --struct=node --header=${cortex}/node.h --pull --trim-blocks)

add_firmware(firmware_greenhouse ${avr}/main.c [["$@" && "$@"]] $<TARGET_FILE:pfyc>
    ${avr}/handbook.pfy --trim-blocks --render ${CMAKE_CURRENT_SOURCE_DIR}/greenhouse.json)
pfy_add_templates(firmware_greenhouse ${avr}/handbook.pfy
    --struct=greenhouse --header=${avr}/greenhouse.h --pull --trim-blocks)

add_firmware(firmware_tour tour.c [[cat "$1" "$1"]] ${CMAKE_CURRENT_SOURCE_DIR}/tour.expected)
pfy_add_templates(firmware_tour tour.html.pfy --pull --trim-blocks)

# The handbook is compared with its preview, which needs Jansson.
if(NOT TARGET pfy::json)
    set_tests_properties(firmware_greenhouse PROPERTIES DISABLED ON)
endif()
