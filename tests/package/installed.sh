#!/bin/sh
# The tarball and the .deb, used where neither the source tree nor the build tree can be seen.
# shellcheck source=tests/package/support.sh
. "$(dirname "$0")/support.sh"
require bwrap pkg-config python3

alone() {
    bwrap --dev-bind / / --tmpfs "$build" --tmpfs "$root" --chdir "$work" "$@"
}

use_programs() {
    for main in "$root"/labs/*/main.c; do
        lab=$(basename "$(dirname "$main")")
        expect 0 "\"lab\": \"$lab\"" alone "$1/bin/$lab" --report --size 320x240
    done
    for notice in dejavu stb cglm; do
        expect 0 Permission cat "$1/share/doc/workbook/notices/$notice.txt"
    done
    quietly python3 -B "$root/tests/package/contents.py" "$1"
    expect 0 getting-started ls "$1/share/doc/workbook/manual"
}

do_assignment() {
    id=02-size-first
    rm -rf answers class
    expect 0 "workbook answers/$id/main.c" alone "$1/bin/workbook" start $id
    expect 0 '"draws"' alone "$1/bin/workbook" answers/$id/main.c --report
    expect 1 $id alone "$1/bin/workbook" check $id
    cp "$root/tests/assignments/$id/solution"/* answers/$id
    expect 0 $id alone "$1/bin/workbook" check $id
}

do_plain_assignment() {
    id=00-square
    mkdir -p class/ada/$id
    cp "$root/tests/assignments/$id/solution"/* class/ada/$id
    expect 0 "1 of 1  ada" alone "$1/bin/workbook" grade class --time-limit 60
}

use_doctor() {
    expect 0 '"source": "5_light.c:' alone "$1/bin/00_first_program" --step light --report
    cp "$root/tests/guests/example/main.cpp" .
    expect 1 "main.cpp:24: glBindVertexArray failed" \
        alone env -u DISPLAY "$1/bin/workbook" doctor --seconds 60 main.cpp
}

# The project must build with the installed workbook out of sight too.
use_eject() {
    rm -rf ejected copied
    quietly alone "$1/bin/workbook" eject 08 ejected --step superellipsoid
    quietly bwrap --dev-bind / / --tmpfs "$build" --tmpfs "$root" --tmpfs "$1" --chdir "$work/ejected" \
        sh -c "$(grep '^cc ' ejected/README.md) -O0"
    expect 0 '"GL_TRIANGLES"' alone env -u DISPLAY "$1/bin/workbook" doctor --report --frames 1 ejected/superellipsoid
    cp -R "$1/share/workbook/labs/02_interleaved" copied
    expect 0 '"step": "interleaved"' alone "$1/bin/workbook" copied --step 2 --report
}

use_library() {
    quietly "$root/run" new mine
    quietly alone cmake -S mine -B mine/build -DCMAKE_PREFIX_PATH="$1"
    quietly alone cmake --build mine/build
    expect_template alone mine/build/mine

    flags=$(PKG_CONFIG_PATH=$(dirname "$(find "$1" -name workbook.pc)") pkg-config --cflags --libs workbook)
    quietly alone sh -c "cc mine/main.c -o plain $flags"
    expect_template alone ./plain

    cp "$root/tests/labs/programs/model_viewer.c" .
    printf 'v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n' >square.obj
    expect 0 '"primitives": 2,' alone "$1/bin/workbook" model_viewer.c --model square.obj --report
}

quietly cpack --config "$build/CPackConfig.cmake" -B "$work/packages"

prefix="$work/a folder"
mkdir "$prefix"
tar -xf packages/*.tar.gz -C "$prefix" --strip-components 1
use_programs "$prefix"
do_assignment "$prefix"
do_plain_assignment "$prefix"
use_library "$prefix"
use_doctor "$prefix"
use_eject "$prefix"

if have dpkg-shlibdeps; then
    dpkg-deb --extract packages/*.deb deb
    quietly python3 -B "$root/tests/package/contents.py" deb/usr
    do_assignment "$work/deb/usr"
    use_doctor "$work/deb/usr"
    for dependency in gcc libglew-dev libcglm-dev "libc6 (>="; do
        expect 0 "$dependency" dpkg-deb --field packages/*.deb Depends
    done
    expect 0 "Inst workbook" apt-get install --simulate --reinstall --no-install-recommends ./packages/*.deb
fi
