# workbook::model, for the labs that load models. Without its two packages it is a stand-in that says so.

workbook_find(assimp HEADER assimp/cimport.h LIBRARY assimp assimp-vc143-mt CXX OPTIONAL)
workbook_find(meshoptimizer HEADER meshoptimizer.h LIBRARY meshoptimizer CXX OPTIONAL)

set(missing "")
foreach(package IN ITEMS assimp meshoptimizer)
    if(NOT TARGET workbook_${package})
        workbook_install_advice(${package} advice)
        string(APPEND missing "${advice} ")
    endif()
endforeach()

if(missing)
    workbook_library(model missing.c option.c)
    target_compile_definitions(workbook_model PRIVATE "MISSING_PACKAGES=\"${missing}\"" INTERFACE LAB_WITHOUT_MODELS)
else()
    workbook_library(model formats.c import.c lines.c load.c option.c ply.c scene.c stripify.c weld.c)
    target_link_libraries(workbook_model PUBLIC workbook_assimp workbook_meshoptimizer PRIVATE workbook_stb)
endif()
target_include_directories(workbook_model PRIVATE "${PROJECT_SOURCE_DIR}/common")
target_link_libraries(workbook_model PUBLIC workbook::lab)
