# A project that has the workbook as a part. It prints the targets and options that it can use.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES C)

set(WORKBOOK_LABS ON) # without this option, no lab would be listed
add_subdirectory("${workbook_folder}" workbook)

function(print_targets folder)
    get_directory_property(targets DIRECTORY "${folder}" BUILDSYSTEM_TARGETS)
    foreach(target IN LISTS targets)
        get_target_property(type ${target} TYPE)
        string(REPLACE "workbook_" "workbook::" alias ${target})
        if(type STREQUAL "EXECUTABLE")
            message(STATUS "Offered: program ${target}")
        elseif(alias MATCHES "::" AND TARGET ${alias})
            message(STATUS "Offered: library ${alias}")
        endif()
    endforeach()
    get_directory_property(children DIRECTORY "${folder}" SUBDIRECTORIES)
    foreach(child IN LISTS children)
        print_targets("${child}")
    endforeach()
endfunction()
print_targets("${workbook_folder}")

get_cmake_property(variables CACHE_VARIABLES)
list(FILTER variables INCLUDE REGEX "^WORKBOOK_")
list(FILTER variables EXCLUDE REGEX "_DIR$") # where something was found
foreach(variable IN LISTS variables)
    message(STATUS "Offered: option ${variable}")
endforeach()
