# find_package(workbook) gives the targets workbook::lab, workbook::bare, workbook::geometry and workbook::model.

# Libraries that came with the package are found in its own prefix.
set(workbook_prefix_path_before "${CMAKE_PREFIX_PATH}")
list(APPEND CMAKE_PREFIX_PATH "${CMAKE_CURRENT_LIST_DIR}/../../..")
include("${CMAKE_CURRENT_LIST_DIR}/Dependencies.cmake")
workbook_find(assimp HEADER assimp/cimport.h LIBRARY assimp assimp-vc143-mt CXX OPTIONAL)
workbook_find(meshoptimizer HEADER meshoptimizer.h LIBRARY meshoptimizer CXX OPTIONAL)
set(CMAKE_PREFIX_PATH "${workbook_prefix_path_before}")

include("${CMAKE_CURRENT_LIST_DIR}/workbookTargets.cmake")
