# pfy_add_templates(TARGET FILE... [PFYC_OPTION]...)
#
# Compiles each template into TARGET, links pfy::runtime, and lets TARGET include the generated
# headers: page.html.pfy gives page.h. Relative paths start at the calling CMakeLists.txt.

cmake_policy(PUSH)
cmake_policy(VERSION 3.21)

macro(_pfy_make_absolute variable)
    if(NOT ${variable} MATCHES "^\\$<")
        cmake_path(ABSOLUTE_PATH ${variable} NORMALIZE)
    endif()
endmacro()

# Sorts the arguments into the caller's variables, which are named first below.
function(_pfy_read_arguments)
    set(results templates options search_folders headers name header_file)
    foreach(result IN LISTS results ITEMS flag)
        set(${result} "")
    endforeach()

    foreach(word IN LISTS ARGN)
        if(NOT flag STREQUAL "")
            set(value "${word}")
        elseif(word MATCHES "^(-o|--(output|depfile|render|check|list-keys|emit-runtime|emit-arduino)(=|$))")
            message(FATAL_ERROR "pfy_add_templates decides what pfyc writes, so it takes no ${word}")
        elseif(word MATCHES "^(--[^=]+)=(.*)$")
            set(flag "${CMAKE_MATCH_1}")
            set(value "${CMAKE_MATCH_2}")
        elseif(word MATCHES "^-I(.+)$")
            set(flag -I)
            set(value "${CMAKE_MATCH_1}")
        elseif(word MATCHES "^--(pull|trim-blocks|werror|strict|bom|explain)$")
            list(APPEND options "${word}")
            continue()
        elseif(word MATCHES "^-")
            set(flag "${word}")
            continue()
        else()
            _pfy_make_absolute(word)
            list(APPEND templates "${word}")
            continue()
        endif()

        if(flag MATCHES "^(-I|--include-dir)$")
            _pfy_make_absolute(value)
            list(APPEND options "--include-dir=${value}")
            list(APPEND search_folders "${value}")
        elseif(flag STREQUAL "--header")
            list(APPEND headers "${value}")
        elseif(flag STREQUAL "--output-header")
            set(header_file "${value}")
        elseif(flag STREQUAL "--name")
            set(name "${value}")
            list(APPEND options "--name=${value}")
        else()
            list(APPEND options "${flag}=${value}")
        endif()
        set(flag "")
    endforeach()

    if(NOT flag STREQUAL "")
        message(FATAL_ERROR "pfy_add_templates: ${flag} is unknown, or needs a value")
    elseif(templates STREQUAL "")
        message(FATAL_ERROR "pfy_add_templates needs a target and at least one template")
    endif()
    foreach(result IN LISTS results)
        set(${result} "${${result}}" PARENT_SCOPE)
    endforeach()
endfunction()

# Gives the path of a bound header: beside the caller, or else in one of the folders that follow.
function(_pfy_locate_header result header)
    foreach(folder IN ITEMS "${CMAKE_CURRENT_SOURCE_DIR}" ${ARGN})
        cmake_path(ABSOLUTE_PATH header BASE_DIRECTORY "${folder}" NORMALIZE OUTPUT_VARIABLE path)
        if(EXISTS "${path}")
            set(${result} "${path}" PARENT_SCOPE)
            return()
        endif()
    endforeach()
    # The build may yet make it.
    _pfy_make_absolute(header)
    set(${result} "${header}" PARENT_SCOPE)
endfunction()

# Refuses a template whose files or functions would have the names of an earlier one's.
function(_pfy_claim_name target stem template)
    string(REGEX REPLACE "[^A-Za-z0-9]" "_" key "${stem}")
    string(TOLOWER "${key}" key)
    get_property(earlier TARGET ${target} PROPERTY _pfy_template_${key})
    if(earlier)
        message(FATAL_ERROR
            "pfy_add_templates: two templates of '${target}' have the same name, '${stem}':\n"
            "  ${earlier}\n  ${template}\n"
            "Rename one, or add it in a call of its own with --name=OTHER_NAME.")
    endif()
    set_property(TARGET ${target} PROPERTY _pfy_template_${key} "${template}")
endfunction()

# Adds to a property and to its INTERFACE_ twin. target_link_libraries would not do, as it cannot
# be used both with and without keywords on one target, and we do not know which the caller chose.
function(_pfy_add_usage target property value)
    set_property(TARGET ${target} APPEND PROPERTY ${property} "${value}")
    set_property(TARGET ${target} APPEND PROPERTY INTERFACE_${property} "${value}")
endfunction()

# Adds the command that compiles one template. pfyc's options follow the named parameters.
function(_pfy_generate target template source header bound_headers)
    cmake_path(GET template FILENAME file_name)
    cmake_path(GET source STEM LAST_ONLY stem)
    cmake_path(REPLACE_EXTENSION source LAST_ONLY .d OUTPUT_VARIABLE depfile)
    target_sources(${target} PRIVATE "${source}" "${header}")

    # A command runs only for a target of its own folder.
    set(owner ${target})
    get_target_property(target_folder ${target} BINARY_DIR)
    if(NOT target_folder STREQUAL CMAKE_CURRENT_BINARY_DIR)
        string(MAKE_C_IDENTIFIER "${target}_template_${stem}" owner)
        add_custom_target(${owner} DEPENDS "${source}" "${header}")
        add_dependencies(${target} ${owner})
        set_source_files_properties("${source}" "${header}" TARGET_DIRECTORY ${target}
            PROPERTIES GENERATED ON)
    endif()

    # For Make, CMake adds each depfile to what it remembers of the earlier ones. An include that
    # was dropped and deleted would then regenerate the template in every build.
    set(forget_old_includes "")
    if(CMAKE_GENERATOR MATCHES "Makefiles")
        set(forget_old_includes COMMAND "${CMAKE_COMMAND}" -E rm -f
            "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${owner}.dir/compiler_depend.internal")
    endif()

    add_custom_command(OUTPUT "${source}" "${header}"
        COMMAND pfy::pfyc "${template}" ${ARGN}
            "--output=${source}" "--output-header=${header}" "--depfile=${depfile}"
        ${forget_old_includes}
        DEPENDS pfy::pfyc "${template}" ${bound_headers}
        DEPFILE "${depfile}"
        COMMENT "Compiling template ${file_name}"
        VERBATIM)
endfunction()

function(pfy_add_templates target)
    if(NOT TARGET ${target})
        message(FATAL_ERROR "pfy_add_templates: there is no target named '${target}'")
    endif()
    _pfy_read_arguments(${ARGN})

    get_target_property(target_folder ${target} SOURCE_DIR)
    get_target_property(folder ${target} BINARY_DIR)
    string(APPEND folder "/${target}_templates")
    get_directory_property(has_c DIRECTORY "${target_folder}" DEFINITION CMAKE_C_COMPILER_LOADED)
    set(extension c)
    if(NOT has_c OR headers MATCHES "\\.(hpp|hh|hxx)(;|$)")
        set(extension cpp)
    endif()

    set(include_folders "${folder}")
    set(header_paths "")
    foreach(header IN LISTS headers)
        _pfy_locate_header(path "${header}" ${search_folders})
        cmake_path(GET path PARENT_PATH header_folder)
        list(APPEND options "--header=${path}")
        list(APPEND header_paths "${path}")
        list(APPEND include_folders "${header_folder}" ${search_folders})
    endforeach()
    foreach(include_folder IN LISTS include_folders)
        _pfy_add_usage(${target} INCLUDE_DIRECTORIES "$<BUILD_INTERFACE:${include_folder}>")
    endforeach()
    _pfy_add_usage(${target} LINK_LIBRARIES pfy::runtime)

    foreach(template IN LISTS templates)
        cmake_path(GET template STEM stem)
        if(NOT name STREQUAL "")
            set(stem "${name}")
        endif()
        _pfy_claim_name(${target} "${stem}" "${template}")

        set(source "${folder}/${stem}.${extension}")
        set(header "${stem}.h")
        if(NOT header_file STREQUAL "")
            set(header "${header_file}")
        endif()
        cmake_path(ABSOLUTE_PATH header BASE_DIRECTORY "${folder}")
        cmake_path(GET header PARENT_PATH header_folder)
        file(MAKE_DIRECTORY "${folder}" "${header_folder}")

        _pfy_generate(${target} "${template}" "${source}" "${header}" "${header_paths}" ${options})
    endforeach()
endfunction()

cmake_policy(POP)
