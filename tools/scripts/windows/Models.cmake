# assimp and meshoptimizer for the Windows zip. Debian's assimp asks for libraries that it has only for Linux, so this
# builds just the part that the workbook calls: the readers named here, and triangulation.

set(readers OBJ STL PLY OFF GLTF)
set(reader_folders Obj STL Ply OFF glTF glTF2)

set(code "${assimp}/code")
file(GLOB sources "${code}/Common/*.cpp" "${code}/CApi/CInterfaceIOWrapper.cpp" "${code}/Material/*.cpp")
foreach(folder IN LISTS reader_folders)
    file(GLOB more "${code}/AssetLib/${folder}/*.cpp")
    list(APPEND sources ${more})
endforeach()
list(FILTER sources EXCLUDE REGEX "(Exporter|/Compression|/ZipArchiveIOSystem)\\.cpp$")
foreach(name IN ITEMS ArmaturePopulate MakeVerboseFormat ProcessHelper TriangulateProcess ValidateDataStructure)
    list(APPEND sources "${code}/PostProcessing/${name}.cpp")
endforeach()

# Each reader and each processing step has a macro that leaves it out, and the two registries name them all.
# ARMATUREPOPULATE stays in, since the headers do not compile without it.
file(READ "${code}/Common/ImporterRegistry.cpp" importers)
file(READ "${code}/Common/PostStepRegistry.cpp" steps)
string(REGEX MATCHALL "ASSIMP_BUILD_NO_[A-Z0-9_]+" left_out "${importers} ${steps}")
list(JOIN readers "|" wanted)
list(FILTER left_out EXCLUDE REGEX "_NO_((${wanted})[12]?_IMPORTER|(ARMATUREPOPULATE|TRIANGULATE|VALIDATEDS)_PROCESS)$")

foreach(name IN ITEMS GIT_COMMIT_HASH ASSIMP_PACKAGE_VERSION)
    set(${name} 0)
endforeach()
string(REGEX MATCH "([0-9]+)\\.([0-9]+)\\.([0-9]+)[^/]*$" version "${assimp}")
set(ASSIMP_VERSION_MAJOR ${CMAKE_MATCH_1})
set(ASSIMP_VERSION_MINOR ${CMAKE_MATCH_2})
set(ASSIMP_VERSION_PATCH ${CMAKE_MATCH_3})
set(made "${CMAKE_CURRENT_BINARY_DIR}/assimp_headers")
configure_file("${assimp}/revision.h.in" "${made}/revision.h")
configure_file("${assimp}/include/assimp/config.h.in" "${made}/assimp/config.h")
file(COPY /usr/include/stb DESTINATION "${made}") # not /usr/include itself, whose C library is Linux's

add_library(assimp STATIC ${sources})
target_include_directories(assimp PRIVATE "${made}" "${assimp}" "${assimp}/include" "${code}" /usr/include/utf8cpp
    "${assimp}/contrib/rapidjson/include" "${assimp}/contrib/pugixml/src")
target_compile_definitions(assimp PRIVATE ${left_out} ASSIMP_BUILD_NO_EXPORT RAPIDJSON_HAS_STDSTRING=1
    RAPIDJSON_NOMEMBERITERATORCLASS)
target_compile_options(assimp PRIVATE -w)

file(GLOB sources "${meshoptimizer}/src/*.cpp")
add_library(meshoptimizer STATIC ${sources})

install(TARGETS assimp meshoptimizer DESTINATION lib)
install(DIRECTORY "${assimp}/include/assimp" "${made}/assimp" DESTINATION include FILES_MATCHING PATTERN *.h PATTERN *.inl)
install(FILES "${meshoptimizer}/src/meshoptimizer.h" DESTINATION include)
install(FILES "${assimp}/LICENSE" DESTINATION share/assimp RENAME copyright)
install(FILES "${assimp}/contrib/rapidjson/license.txt" DESTINATION share/rapidjson RENAME copyright)
install(FILES /usr/share/doc/libutfcpp-dev/copyright DESTINATION share/utfcpp)
install(FILES "${meshoptimizer}/LICENSE.md" DESTINATION share/meshoptimizer RENAME copyright)
