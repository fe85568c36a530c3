# Watching changes nothing: the valid programs in steps/ must observe the same with the tools as without them.

if(NOT TARGET workbook_egl) # without the tools, the steps get their framebuffer from EGL
    return()
endif()

file(GLOB steps CONFIGURE_DEPENDS steps/*.c)

add_executable(watching_tools_off tools_off.c ${steps})
target_compile_definitions(watching_tools_off PRIVATE WITHOUT_TOOLS)
target_link_libraries(watching_tools_off PRIVATE workbook_glew workbook_opengl workbook_egl m)
workbook_strict(watching_tools_off)
workbook_test(watching_tools_off watching_tools_off)
