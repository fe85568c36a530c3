# Runs during an installation. Writes the check of the assignment in `from`, with its solution's `object`, into `to`.
# tools/workbook/checker/built.h describes the packed files.

function(write_installed path text)
    file(WRITE "${to}/${path}" "${text}")
    string(LENGTH "$ENV{DESTDIR}" skipped)
    string(SUBSTRING "${to}/${path}" ${skipped} -1 listed)
    set(CMAKE_INSTALL_MANIFEST_FILES ${CMAKE_INSTALL_MANIFEST_FILES} "${listed}" PARENT_SCOPE)
endfunction()

macro(write_packed name digits)
    string(REGEX REPLACE "(.)(.)" "\\2\\1" swapped "${digits}")
    write_installed("built/${name}.packed" "${swapped}")
endmacro()

file(REMOVE_RECURSE "${to}/solution" "${to}/built") # of an earlier installation

file(READ "${object}" digits HEX)
write_packed(main.o "${digits}")

file(GLOB files LIST_DIRECTORIES OFF RELATIVE "${from}/solution" "${from}/solution/*")
list(FILTER files EXCLUDE REGEX "\\.[ch]$")
foreach(name IN LISTS files)
    if(name MATCHES "\\.(vert|tesc|tese|geom|frag|comp|glsl)$")
        file(READ "${from}/solution/${name}" glsl)
        string(REGEX REPLACE "//[^\n]*" "" glsl "${glsl}")
        string(HEX "${glsl}" digits)
    else()
        file(READ "${from}/solution/${name}" digits HEX)
    endif()
    write_packed("${name}" "${digits}")
endforeach()

# Trials quote the solution. They are cut from the text where they come last, since CMake's JSON would sort the runs.
file(READ "${from}/check.json" check)
string(JSON sorted ERROR_VARIABLE unreadable REMOVE "${check}" trials)
string(REGEX REPLACE ",[ \t\r\n]*\"trials\"[ \t]*:.*$" "\n}\n" cut "${check}")
string(JSON same ERROR_VARIABLE not_json EQUAL "${cut}" "${sorted}")
if(NOT same AND NOT unreadable)
    set(cut "${sorted}")
endif()
write_installed(check.json "${cut}")
