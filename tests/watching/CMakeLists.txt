# Watching changes nothing: the valid programs in steps/ must observe the same with the tools as without them.

if(NOT TARGET workbook_egl) # without the tools, the steps get their framebuffer from EGL
    return()
endif()

file(GLOB steps CONFIGURE_DEPENDS steps/*.c)

# watching_tools_on runs this program, and compares with what it prints.
add_executable(watching_tools_off tools_off.c ${steps})
target_compile_definitions(watching_tools_off PRIVATE WITHOUT_TOOLS)
target_link_libraries(watching_tools_off PRIVATE workbook_glew workbook_opengl workbook_egl m)
workbook_strict(watching_tools_off)

add_library(watching_steps OBJECT lab_step.c exports.c ${steps})
target_link_libraries(watching_steps PUBLIC test_support)
workbook_strict(watching_steps)

foreach(name IN ITEMS tools_on reports)
    workbook_test_program(watching_${name} ${name}.c)
    target_link_libraries(watching_${name} PRIVATE watching_steps)
    workbook_strict(watching_${name})
    workbook_test(watching_${name} watching_${name})
endforeach()
target_compile_definitions(watching_tools_on PRIVATE TOOLS_OFF_PROGRAM="$<TARGET_FILE:watching_tools_off>")
add_dependencies(watching_tools_on watching_tools_off)
