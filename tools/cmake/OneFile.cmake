# What a compiler needs to build a one-file program, in three forms:
#     one_file.rsp             for the build folder: cc mine.c -o mine @build/one_file.rsp
#     installed/one_file.rsp   for an installed `workbook`, which puts its own place for ${prefix}
#     installed/workbook.pc    for pkg-config
# Beside each one_file.rsp is a model.rsp, which goes before it for a program that includes <lab/model.h>.

set(includes "")
foreach(name IN ITEMS glew cglm)
    if(NOT ${name}_INCLUDE_DIR IN_LIST CMAKE_C_IMPLICIT_INCLUDE_DIRECTORIES)
        list(APPEND includes "-I${${name}_INCLUDE_DIR}")
    endif()
    list(APPEND includes ${${name}_DEFINITIONS})
endforeach()

set(libraries ${glew_LIBRARY} ${freeglut_LIBRARY} ${cjson_LIBRARY} ${egl_LIBRARY} ${x11_LIBRARY})
if(WIN32)
    set(system_libraries ${WORKBOOK_SYSTEM_LIBRARIES})
    if(MSVC)
        list(TRANSFORM system_libraries APPEND .lib)
    else()
        list(TRANSFORM system_libraries PREPEND -l)
    endif()
elseif(APPLE)
    set(system_libraries -framework OpenGL)
else()
    set(system_libraries -lGL -lm)
endif()

if(MSVC)
    set(flags -nologo -std:c11 -utf-8 -MD -W3 -we4013)
else()
    # A call to an undeclared function is nearly always a misspelling; say so here, not in the linker's words.
    set(flags -std=c11 -Wall -g -O1 -ffp-contract=off -Werror=implicit-function-declaration ${WORKBOOK_SANITIZERS})
endif()

set(model_libraries "")
if(TARGET workbook_assimp AND TARGET workbook_meshoptimizer)
    get_target_property(assimp workbook_assimp INTERFACE_LINK_LIBRARIES)
    get_target_property(meshoptimizer workbook_meshoptimizer INTERFACE_LINK_LIBRARIES)
    set(model_libraries ${assimp} ${meshoptimizer})
    if(WORKBOOK_BUNDLE) # or the program would need the DLLs of C++'s runtime
        list(APPEND model_libraries -static)
    endif()
endif()

function(write_response_file path)
    list(JOIN ARGN "\"\n\"" arguments)
    file(GENERATE OUTPUT "${PROJECT_BINARY_DIR}/${path}" CONTENT "\"${arguments}\"\n" CONDITION "$<CONFIG:${config}>")
endfunction()

set(config "${CMAKE_BUILD_TYPE}")
if(CMAKE_CONFIGURATION_TYPES)
    set(config Release)
endif()
write_response_file(one_file.rsp ${flags} "-I${PROJECT_SOURCE_DIR}/common/include" ${includes}
    "$<TARGET_FILE:workbook_lab>" "$<TARGET_FILE:workbook_geometry>" ${libraries} ${system_libraries})
write_response_file(model.rsp "$<TARGET_FILE:workbook_model>" ${model_libraries})

if(WORKBOOK_BUNDLE)
    foreach(list IN ITEMS includes libraries model_libraries)
        string(REPLACE "${WORKBOOK_BUNDLE}" "\${prefix}" ${list} "${${list}}")
    endforeach()
endif()
set(library_folder "\${prefix}/${CMAKE_INSTALL_LIBDIR}")
write_response_file(installed/one_file.rsp ${flags} "-I\${prefix}/include" ${includes}
    "${library_folder}/$<TARGET_FILE_NAME:workbook_lab>" "${library_folder}/$<TARGET_FILE_NAME:workbook_geometry>"
    ${libraries} ${system_libraries})
write_response_file(installed/model.rsp "${library_folder}/$<TARGET_FILE_NAME:workbook_model>" ${model_libraries})

set(links "-L${library_folder}" -lworkbook_lab -lworkbook_geometry)
foreach(library IN LISTS libraries)
    cmake_path(GET library PARENT_PATH folder)
    cmake_path(GET library STEM name)
    if(NOT folder IN_LIST CMAKE_C_IMPLICIT_LINK_DIRECTORIES)
        list(APPEND links "-L${folder}")
    endif()
    string(REGEX REPLACE "^lib" "" name "${name}")
    list(APPEND links -l${name})
endforeach()
list(REMOVE_DUPLICATES links)
string(JOIN " " links ${links} ${system_libraries})
string(JOIN " " includes "-I\${prefix}/include" ${includes})
string(REGEX REPLACE "[^/]+" ".." up "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/installed/workbook.pc" @ONLY CONTENT [[
prefix=${pcfiledir}/@up@

Name: workbook
Description: @PROJECT_DESCRIPTION@
Version: @PROJECT_VERSION@
Cflags: @includes@
Libs: @links@
]])
