# A script: copies the runtime's FILES into the one folder OUTPUT, so that they build with no other
# include path. include/pfy/NAME.h becomes pfy_gen_NAME.h, and the others keep their names.
file(REMOVE_RECURSE "${OUTPUT}")
foreach(path IN LISTS FILES)
    get_filename_component(name "${path}" NAME)
    if(path MATCHES "/include/pfy/[^/]+$")
        string(PREPEND name pfy_gen_)
    endif()

    file(READ "${path}" text)
    string(REPLACE "#include \"pfy/" "#include \"pfy_gen_" text "${text}")
    string(REGEX REPLACE "#include \"\\.\\./[a-z]+/" "#include \"" text "${text}")
    file(WRITE "${OUTPUT}/${name}" "${text}")
endforeach()
