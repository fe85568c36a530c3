# Finds DejaVu, which is built into every program.

set(font_places /usr/share/fonts /usr/local/share/fonts "$ENV{MINGW_PREFIX}/share/fonts" "$ENV{HOME}/Library/Fonts"
    /Library/Fonts "$ENV{LOCALAPPDATA}/Microsoft/Windows/Fonts" "$ENV{WINDIR}/Fonts")
find_path(WORKBOOK_FONT_DIR DejaVuSans.ttf NO_CMAKE_FIND_ROOT_PATH
    PATHS ${font_places} PATH_SUFFIXES truetype/dejavu dejavu-sans-fonts dejavu TTF)
find_path(WORKBOOK_MONO_FONT_DIR DejaVuSansMono.ttf NO_CMAKE_FIND_ROOT_PATH
    HINTS "${WORKBOOK_FONT_DIR}" PATHS /usr/share/fonts/dejavu-sans-mono-fonts)
if(NOT WORKBOOK_FONT_DIR OR NOT WORKBOOK_MONO_FONT_DIR)
    workbook_install_advice(dejavu advice)
    message(FATAL_ERROR "${advice} Elsewhere, install DejaVuSans.ttf and DejaVuSansMono.ttf as fonts, or give their "
                        "folder as -DWORKBOOK_FONT_DIR=FOLDER.")
endif()
